<script setup lang="ts">
import { Chart, type ChartConfiguration } from 'chart.js';
import { onBeforeUnmount, onMounted, toRaw, useTemplateRef, watch } from 'vue';
import { applyChartTheme } from './chart-theme';
import { isDark } from './theme';

/** Give a new `config` for each change. Without a `height` in pixels the chart fills the room left in a flex column. */
const props = defineProps<{ config: ChartConfiguration; label: string; height?: number }>();

const canvas = useTemplateRef('canvas');
let chart: Chart | undefined;

function create(): void {
  chart?.destroy();
  applyChartTheme();
  if (canvas.value) chart = new Chart(canvas.value, { ...toRaw(props.config) });
}

onMounted(create);
onBeforeUnmount(() => chart?.destroy());
watch(
  [() => props.config, isDark],
  ([config, dark], [configBefore, darkBefore]) => {
    if (!chart || dark !== darkBefore || config.type !== configBefore.type) return create();
    chart.data = toRaw(config).data;
    chart.options = toRaw(config).options ?? {};
    chart.update();
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="chart" :style="height ? { height: `${height}px`, flex: 'none' } : undefined">
    <canvas ref="canvas" role="img" :aria-label="label" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1;
  min-width: 0;
  min-height: 80px;
}
canvas {
  position: absolute;
}
</style>
