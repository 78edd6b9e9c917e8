<script setup lang="ts">
import { computed, onMounted, onUpdated, useTemplateRef } from 'vue';
import type { TablePreview } from '../api';

/** The top of the file as it was split into cells, with the header, the column read and a faulty line marked. */
const props = defineProps<{ preview: TablePreview }>();

const width = computed(() => Math.max(0, ...props.preview.rows.map(({ cells }) => cells.length)));
const readColumn = computed(() => {
  const { rows, columns, used } = props.preview;
  return rows.length > 0 && used.column !== undefined ? columns.indexOf(used.column) : -1;
});

const region = useTemplateRef('region');
function showFault(): void {
  const row = region.value?.querySelector<HTMLElement>('.faulty');
  if (row) region.value?.scrollTo({ top: row.offsetTop - region.value.clientHeight / 2 });
}
onMounted(showFault);
onUpdated(showFault);
</script>

<template>
  <div ref="region" class="import-scroller" tabindex="0" role="region" aria-label="Lines of the file">
    <table class="table small">
      <tbody>
        <tr
          v-for="({ line, cells }, index) in preview.rows"
          :key="index"
          :class="{ header: line === preview.used.headerRow, faulty: line === preview.problem?.line }"
        >
          <th scope="row" class="number muted">{{ line }}</th>
          <td v-for="column in width" :key="column" :class="{ read: column - 1 === readColumn }">
            {{ cells[column - 1] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
th {
  width: 1%;
  font-weight: 400;
}
.header td {
  font-weight: 600;
}
.read {
  background: var(--accent-soft);
}
.faulty > * {
  background: var(--danger-soft);
}
</style>
