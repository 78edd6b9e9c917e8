<script setup lang="ts">
import { plantShelf } from '../editing/documents';
import MissingPage from '../editing/MissingPage.vue';
import { useLoaded } from '../ui/loaded';
import PlantEditor from './PlantEditor.vue';

const props = defineProps<{ plantId: number }>();
const { value: opened, error } = useLoaded(
  () => props.plantId,
  async (id) => ({ id, document: await plantShelf.open(id) }),
);
</script>

<template>
  <MissingPage v-if="error" noun="plant" :error />
  <PlantEditor v-else-if="opened?.id === plantId" :key="plantId" v-bind="opened" />
</template>
