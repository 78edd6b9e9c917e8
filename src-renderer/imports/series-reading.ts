import { computed, ref, shallowRef, watch, type Ref } from 'vue';
import type { PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { startOf } from '../../src-main/model/time';
import { keptPeriods } from '../../src-main/model/time/look-ahead';
import {
  call,
  type OpenedFile,
  type RememberedLayout,
  type SeriesChoices,
  type SeriesKind,
  type SeriesPreview,
} from '../api';
import { horizonOf } from '../scenarios/horizon';
import { seriesName } from './apply-series';
import { findOutdated } from './outdated-choices';
import { rememberedTarget, targetsIn, usualTarget, type SeriesTarget } from './series-targets';
import { provideTableReading } from './table-reading';
import { PASTED_NAME, type TableSource } from './table-source';

type ChoiceNames = (keyof SeriesChoices)[];

const MEASURE: ChoiceNames = ['unit', 'fullMw'];
const OF_FUEL: ChoiceNames = ['heatingValue', 'dayStart'];

/** The reading of a time series: where it is to go, and what the plant remembers of files like it. */
export function provideSeriesReading(
  source: TableSource,
  scenario: Ref<ScenarioDraft>,
  plant: () => { id: number; currency: string; fuels?: PlantDraft['fuels'] },
) {
  const targets = computed(() => targetsIn(scenario.value, plant()));
  const targetIndex = ref(0);
  const target = computed(() => targets.value[targetIndex.value] ?? targets.value[0]);
  /** All that is remembered of this layout, the one in use, and why any of its choices was set aside. */
  const memories = shallowRef<RememberedLayout[]>([]);
  const recalled = shallowRef<RememberedLayout>();
  const setAside = ref<string[]>([]);
  /** Of the first reading, which no choice has shaped. */
  let first: Pick<SeriesPreview, 'layout'> | undefined;
  let held: SeriesChoices = {};
  let isTargetChosen = false;
  let suggestedFor: SeriesChoices | undefined;

  watch(source.open, (isOpen) => isOpen || ([targetIndex.value, isTargetChosen] = [0, false]), { flush: 'sync' });
  watch(source.file, () => ([first, memories.value, recalled.value, setAside.value] = [undefined, [], undefined, []]), {
    flush: 'sync',
  });
  const readingFor = () => `${target.value.kind} ${target.value.fuel?.key}`;
  const { choices, preview } = provideTableReading(source.file, read, readingFor);

  const aimAt = (next?: SeriesTarget) => next && (targetIndex.value = targets.value.indexOf(next));
  const without = (names: ChoiceNames) =>
    Object.fromEntries(Object.entries(choices.value).filter(([name]) => !names.some((one) => one === name)));

  /** The remembered choices that the user has not changed. */
  function inForce(): ChoiceNames {
    const names = recalled.value ? (Object.keys(held) as ChoiceNames) : [];
    return names.filter((name) => choices.value[name] === held[name]);
  }

  function recall(memory: RememberedLayout): void {
    const { day, days } = choices.value;
    [recalled.value, setAside.value, held] = [memory, [], { ...memory.choices }];
    aimAt(rememberedTarget(targets.value, memory));
    choices.value = { ...memory.choices, day, days };
  }

  function fileOfPlant() {
    const fileName = source.file.value?.fileName;
    const layout = first?.layout;
    return layout && { plantId: plant().id, layout, fileName: fileName === PASTED_NAME ? undefined : fileName };
  }

  /** A change of the choices or the target made here has the file read again before anything is shown. */
  async function read(file: OpenedFile, chosen: SeriesChoices): Promise<SeriesPreview> {
    const { timeZone, periodMinutes, demandMw, ...clock } = horizonOf(scenario.value);
    const [{ kind, fuel }, readFor] = [target.value, readingFor()];
    const start = startOf({ ...clock, timeZone });
    const result = await call('imports.series', {
      ...file,
      kind,
      choices: { ...chosen, timeZone: chosen.timeZone ?? timeZone },
      horizon: {
        day: start?.toISODate(),
        time: start?.toFormat('HH:mm'),
        periodMinutes: Math.min(Math.ceil(periodMinutes), LIMITS.longestPeriodMinutes),
        periods: keptPeriods(scenario.value),
        lookAheadPeriods: demandMw.length - keptPeriods(scenario.value) || undefined,
        currency: plant().currency,
        fuel: fuel && { ...fuel, heatingValueGj: Number(fuel.heatingValueGj) || undefined },
      },
    });
    if (file === source.file.value && !first) {
      first = { layout: result.layout };
      const known = fileOfPlant();
      const found = known ? await call('layouts.find', known) : [];
      if (file === source.file.value) memories.value = found.filter((one) => rememberedTarget(targets.value, one));
      const own = isTargetChosen ? memoryOf(target.value) : undefined;
      if (memories.value.length > 0) recall(own ?? memories.value[0]);
    }
    const isCurrent = file === source.file.value && chosen === choices.value && readFor === readingFor();
    if (isCurrent) revise(result);
    return result;
  }

  function revise(result: SeriesPreview): void {
    const { seemsToHold = target.value.kind, used } = result;
    const outdated = recalled.value && findOutdated(recalled.value, inForce(), result);
    if (outdated) {
      setAside.value.push(outdated.reason);
      choices.value = without(outdated.names.filter((name) => inForce().includes(name)));
      for (const name of outdated.names) delete held[name];
    }
    const isOpen = !recalled.value && !isTargetChosen && suggestedFor !== choices.value;
    if (!isOpen || seemsToHold === target.value.kind || choices.value.unit !== undefined) return;
    suggestedFor = choices.value;
    const [only, ...others] = result.valueColumns;
    const column = used.column ?? (others.length === 0 ? only : undefined) ?? '';
    const names = [seriesName({ ...used, column }), source.file.value?.fileName ?? ''];
    aimAt(usualTarget(scenario.value, targets.value, seemsToHold, names));
  }

  const memoryOf = (wanted: SeriesTarget) =>
    memories.value.find((memory) => rememberedTarget(targets.value, memory) === wanted);

  function chooseTarget(index: number): void {
    const [before, next] = [target.value, targets.value[index]];
    const memory = memoryOf(next);
    isTargetChosen = true;
    if (memory) return recall(memory);
    // What was remembered of the file's format still holds, but the series in it is another.
    const isSameKind = next.kind === before.kind;
    const dropped = inForce().filter((name) => [...MEASURE, ...(isSameKind ? [] : ['column', 'where'])].includes(name));
    choices.value = without([...dropped, ...OF_FUEL, ...(isSameKind ? [] : MEASURE)]);
    [recalled.value, setAside.value] = [undefined, []];
    aimAt(next);
  }

  /** Keeps the choices of an import that was made. `name` is that of the series that it filled. */
  async function remember(name: string, kind: SeriesKind): Promise<void> {
    const known = fileOfPlant();
    const { series, statedMeasure = '' } = preview.value ?? {};
    if (!known || !series) return;
    const spanMinutes = (series.values.length - (series.lookAheadPeriods ?? 0)) * series.periodMinutes;
    await call('layouts.remember', {
      ...known,
      kind,
      target: name,
      choices: choices.value,
      statedMeasure,
      spanMinutes,
    });
  }

  async function forget(): Promise<void> {
    const memory = recalled.value;
    if (!memory) return;
    await call('layouts.forget', { id: memory.id });
    memories.value = memories.value.filter((other) => other !== memory);
    choices.value = without(inForce());
    [recalled.value, setAside.value] = [undefined, []];
  }

  return { preview, targets, targetIndex, target, chooseTarget, memories, recalled, setAside, remember, forget };
}
