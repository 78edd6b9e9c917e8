<script setup lang="ts">
import { computed } from 'vue';
import { listOf } from '../../src-main/model/words';
import type { RememberedLayout } from '../api';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';

const props = defineProps<{ recalled: RememberedLayout; memories: RememberedLayout[]; setAside: string[] }>();
defineEmits<{ forget: [] }>();

const others = computed(() => props.memories.filter((memory) => memory !== props.recalled).map(({ target }) => target));
</script>

<template>
  <NoticeBar :tone="setAside.length > 0 ? 'warning' : 'info'">
    Read with the choices remembered for <strong>{{ recalled.target }}</strong>. You can change them.
    <template v-if="others.length > 0">Such files have also been imported as {{ listOf(others) }}.</template>
    {{ setAside.join(' ') }}
    <template #actions><AppButton @click="$emit('forget')">Forget them</AppButton></template>
  </NoticeBar>
</template>
