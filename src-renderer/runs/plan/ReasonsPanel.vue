<script setup lang="ts">
import { computed } from 'vue';
import { moneyTitle } from '../../../src-main/model/declarations/measure';
import {
  labelReason,
  reasonRows,
  REASONS_NOTE,
  REASONS_TITLE,
  type ReasonRow,
} from '../../../src-main/model/explain/why/words';
import PanelCard from '../../ui/PanelCard.vue';
import { NO_VALUE } from '../run-words';
import type { Column } from '../tables/column';
import LongTable from '../tables/LongTable.vue';
import type { TimeAxis } from '../tables/time-axis';
import UnitName from '../tables/UnitName.vue';
import type { UnitRow } from './unit-rows';

const { units, axis } = defineProps<{ units: UnitRow[]; axis: TimeAxis }>();

const rows = computed(() =>
  reasonRows(
    units.map(({ why }) => why),
    units[0]?.marginalPrice,
  ),
);
const colors = computed(() => new Map(units.map(({ name, color }) => [name, color])));
const columns = computed((): Column<ReasonRow>[] => [
  { id: 'unit', label: 'Unit' },
  { label: 'When', width: axis.spansDays ? 230 : 120, text: axis.describe },
  { label: 'Why', width: 320, text: labelReason },
  { label: 'Incremental cost', width: 150, number: true, text: (row) => row.cost || NO_VALUE },
  {
    label: moneyTitle('Marginal price', units[0]?.currency, 'MWh'),
    width: 200,
    number: true,
    text: (row) => row.price || NO_VALUE,
  },
]);
</script>

<template>
  <PanelCard v-if="rows.length > 0" :title="REASONS_TITLE" :hint="REASONS_NOTE">
    <LongTable :label="REASONS_TITLE" :rows :columns>
      <template #unit="{ row }"><UnitName :name="row.unit" :color="colors.get(row.unit) ?? ''" /></template>
    </LongTable>
  </PanelCard>
</template>
