<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import type { PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { describeSpell, type PlacedOutage } from '../../src-main/model/desk/outages';
import type { PeriodTime } from '../../src-main/model/time';
import { unitColor } from '../../src-main/charts/colors';
import { formatNumber } from '../../src-main/model/words';
import { useVisibleRows } from '../ui/visible-rows';
import { describeSpanTimes } from './span-columns';
import { KIND_LABELS, type WindowDraft, type WindowKind } from './window-sheet';
import './window-timeline.css';

const props = defineProps<{
  plant: PlantDraft;
  scenario: ScenarioDraft;
  times: PeriodTime[];
  /** What a drag draws. */
  kind: WindowKind;
  selected: number;
  /** The plant's outages, which are shown but not edited here. */
  placed: PlacedOutage[];
}>();
const emit = defineEmits<{ draw: [window: WindowDraft]; select: [index: number] }>();

const ROW_HEIGHT = 28;
const NARROWEST_PERIOD = 3;
const USUAL_TRACK_WIDTH = 500;

const box = useTemplateRef('box');
const { rows } = useVisibleRows(box, () => props.plant.units.length, ROW_HEIGHT);
const periods = computed(() => props.times.length);
const share = (count: number) => `${(100 * count) / periods.value}%`;

/** Periods from one label to the next: a divisor or multiple of a day, wide enough for the label. */
const tickStep = computed(() => {
  const periodWidth = Math.max(NARROWEST_PERIOD, USUAL_TRACK_WIDTH / periods.value);
  const labelWidth = 16 + 6.5 * props.times[0].label.length;
  return [1, 2, 3, 4, 6, 8, 12, 24, 48].find((step) => step * periodWidth >= labelWidth) ?? 96;
});
const ticks = computed(() => props.times.filter((_, index) => index % tickStep.value === 0));

function bar(window: WindowDraft) {
  const from = Math.max(Number(window.from), 1);
  const to = Math.min(Number(window.to), periods.value);
  const text = KIND_LABELS[window.kind] + (typeof window.mw === 'number' ? ` ${formatNumber(window.mw)} MW` : '');
  const style = { left: share(from - 1), width: share(to - from + 1) };
  return { kind: window.kind, text, style, when: describeSpanTimes({ from, to }, props.times) };
}

const drawn = computed(() =>
  rows.value.map((row) => {
    const { name } = props.plant.units[row];
    const { initial = [], windows = [] } = props.scenario;
    const stateIndex = initial.findIndex(({ unit }) => unit === name);
    const state = initial[stateIndex];
    const hours = typeof state?.hours === 'number' ? ` ${formatNumber(state.hours, 1)} h` : '';
    return {
      row,
      name,
      isOn: state?.on,
      state: state ? `${state.on ? 'On' : 'Off'}${hours}` : 'Long off',
      stateField: `scenario.initial${state ? `.${stateIndex}` : ''}`,
      outages: props.placed
        .filter(({ window }) => window.unit === name)
        .map(({ outage, window, isSetAside }) => {
          const { kind, style, text } = bar(window);
          const words = [text, isSetAside ? 'set aside' : outage.reason].filter(Boolean).join(': ');
          return {
            id: outage.id,
            kind,
            style,
            words,
            isSetAside,
            title: `From the plant. ${words}, ${describeSpell(outage)}`,
          };
        }),
      bars: windows.flatMap((window, index) => (window.unit === name ? [{ index, ...bar(window) }] : [])),
    };
  }),
);

const drag = ref<{ unit: string; begun: number; reached: number }>();
const dragged = computed((): WindowDraft | undefined => {
  if (!drag.value) return undefined;
  const { unit, begun, reached } = drag.value;
  return { unit, kind: props.kind, from: Math.min(begun, reached), to: Math.max(begun, reached) };
});

function periodUnder({ currentTarget, clientX }: PointerEvent): number {
  const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect();
  return Math.min(Math.max(Math.ceil(((clientX - left) / width) * periods.value), 1), periods.value);
}

function beginDrag(event: PointerEvent, unit: string): void {
  if (event.button !== 0) return;
  (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
  drag.value = { unit, begun: periodUnder(event), reached: periodUnder(event) };
}

function endDrag(): void {
  if (dragged.value) emit('draw', dragged.value);
  drag.value = undefined;
}
</script>

<template>
  <div
    ref="box"
    class="lanes"
    role="group"
    tabindex="0"
    aria-label="Timeline of the windows"
    :style="{
      '--row-height': `${ROW_HEIGHT}px`,
      '--track-width': `${periods * NARROWEST_PERIOD}px`,
      '--ordered': share(times.filter(({ isLookAhead }) => !isLookAhead).length),
      '--tick': share(tickStep),
      '--period': share(periods > 100 ? tickStep : 1),
    }"
  >
    <div class="lane lanes-axis">
      <div class="lane-head"><span>Unit</span><span>At the start</span></div>
      <div class="lane-track">
        <span v-for="{ period, label } in ticks" :key="period" :style="{ left: share(period - 1) }">{{ label }}</span>
      </div>
    </div>
    <div class="lanes-body" :style="{ height: `${plant.units.length * ROW_HEIGHT}px` }">
      <div v-for="lane in drawn" :key="lane.row" class="lane" :style="{ top: `${lane.row * ROW_HEIGHT}px` }">
        <div class="lane-head">
          <button
            type="button"
            tabindex="-1"
            :title="`${KIND_LABELS[kind]} throughout for ${lane.name}`"
            @click="emit('draw', { unit: lane.name, kind, from: 1, to: periods })"
          >
            <span class="swatch" :style="{ background: unitColor(lane.row) }" />
            <span class="truncate">{{ lane.name }}</span>
          </button>
          <RouterLink
            class="truncate"
            :class="{ on: lane.isOn }"
            tabindex="-1"
            :to="{ query: { field: lane.stateField } }"
          >
            {{ lane.state }}
          </RouterLink>
        </div>
        <div
          class="lane-track"
          :data-unit="lane.name"
          @pointerdown="beginDrag($event, lane.name)"
          @pointermove="drag && (drag.reached = periodUnder($event))"
          @pointerup="endDrag"
          @pointercancel="drag = undefined"
        >
          <div
            v-for="outage in lane.outages"
            :key="`plant ${outage.id}`"
            class="window-mark of-plant truncate"
            :class="[`window-${outage.kind}`, { aside: outage.isSetAside }]"
            :style="outage.style"
            :title="outage.title"
          >
            {{ outage.words }}
          </div>
          <template v-for="{ index, ...window } in lane.bars" :key="index">
            <div
              v-if="window.when"
              class="window-mark truncate"
              :class="[`window-${window.kind}`, { selected: index === selected }]"
              :style="window.style"
              :title="`${window.text}, ${window.when}`"
              @pointerdown.stop
              @click="emit('select', index)"
            >
              {{ window.text }}
            </div>
          </template>
          <div
            v-if="dragged?.unit === lane.name"
            class="window-mark drawing"
            :class="`window-${kind}`"
            :style="bar(dragged).style"
          >
            {{ bar(dragged).when }}
          </div>
        </div>
      </div>
    </div>
  </div>
</template>
