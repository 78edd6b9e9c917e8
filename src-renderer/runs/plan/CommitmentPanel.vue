<script lang="ts">
/** The pins placed on each run, kept so that a look at another page does not lose them. */
const draftPins = new Map<string, Pin[]>();
</script>

<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { RunRecord } from '../../api';
import PanelCard from '../../ui/PanelCard.vue';
import type { Cell } from '../tables/cell-cursor';
import PeriodGrid from '../tables/PeriodGrid.vue';
import type { TimeAxis } from '../tables/time-axis';
import PinBar from '../what-if/PinBar.vue';
import { nextPin, type Pin, pinAt, pinSpans, withSpan } from '../what-if/pins';
import TimelineRow from './TimelineRow.vue';
import UnitFilter from './UnitFilter.vue';
import { describeCell, type UnitRow } from './unit-rows';

/** A pinned run goes on from its own pins, and is solved again from `parent`, so that they can be taken back. */
const props = defineProps<{ run: RunRecord; parent?: RunRecord | null; units: UnitRow[]; axis: TimeAxis }>();

const { variation } = props.run;
const solvedPins = variation?.kind === 'pins' ? variation.pins : [];
const base = computed(() => (solvedPins.length > 0 && props.parent) || props.run);
const draftKey = `${props.run.id} ${props.run.createdAt}`;
const startingPins = base.value === props.run ? [] : solvedPins;

const pins = shallowRef(draftPins.get(draftKey) ?? startingPins);
watch(pins, (now) => draftPins.set(draftKey, now));
const spans = computed(() => pinSpans(pins.value));
const shown = shallowRef(props.units);

const hint = [
  'A bar is a unit on, filled to its output.',
  ...(props.units.some(({ day }) => day.passageIn.size > 0)
    ? ['A rising wedge is a run-up, and a falling one a run-down.']
    : []),
  'Point at a cell for what holds it; click, drag or press Space to pin it.',
].join(' ');

function press({ row, period }: Cell): void {
  const { name, on } = shown.value[row];
  const next = nextPin(pinAt(pins.value, name, period + 1), on[period] === 1);
  pins.value = withSpan(pins.value, name, { from: period + 1, to: period + 1 }, next);
}

function sweep(start: Cell, end: Cell): void {
  const { name } = shown.value[start.row];
  const span = { from: Math.min(start.period, end.period) + 1, to: Math.max(start.period, end.period) + 1 };
  pins.value = withSpan(pins.value, name, span, pinAt(pins.value, name, start.period + 1));
}

function describe({ row, period }: Cell): string[] {
  const unit = shown.value[row];
  const solvedPin = pinAt(solvedPins, unit.name, period + 1);
  const pin = pinAt(pins.value, unit.name, period + 1);
  const lines = describeCell(unit, period, props.axis, solvedPin !== undefined);
  return pin === undefined || pin === solvedPin
    ? lines
    : [...lines, `Pinned ${pin ? 'on' : 'off'} for the next solve.`];
}
</script>

<template>
  <PanelCard title="Commitment" :hint>
    <template #actions><UnitFilter v-model="shown" :units /></template>
    <PeriodGrid
      v-slot="{ row }"
      class="pinnable"
      label="Commitment timeline"
      :rows="shown"
      :axis
      :least-cell-width="5"
      :describe
      @press="press"
      @sweep="sweep"
    >
      <TimelineRow :unit="shown[row]" :marks="spans" />
    </PeriodGrid>
    <PinBar v-if="pins.length > 0 && pins !== startingPins" v-model="pins" :base :axis />
  </PanelCard>
</template>

<style scoped>
.pinnable :deep([role='gridcell']) {
  cursor: pointer;
}
</style>
