<script setup lang="ts">
import CellRow from './CellRow.vue';

defineProps<{ modes: (string | null)[]; periods: number[] }>();
</script>

<template>
  <CellRow :periods>
    <div v-for="period in periods" :key="period" class="muted truncate" role="gridcell">{{ modes[period] }}</div>
  </CellRow>
</template>
