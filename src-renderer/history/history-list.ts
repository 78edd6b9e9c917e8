import { computed, ref, shallowRef } from 'vue';
import { call, type RunFilter, type RunSummary } from '../api';
import { useLoadedRuns } from '../runs/loaded';
import { useEvent } from '../ui/loaded';

/** Rows are loaded in a window of three such steps, which moves by one as the list is scrolled. */
const STEP_ROWS = 50;
const MOST_IN_A_CALL = 1_000;

/** The runs that pass a filter, as a list with holes wherever they are out of sight. */
export function useHistoryList(filter: () => RunFilter) {
  const offset = ref(0);
  const { value: rows, error } = useLoadedRuns(
    () => ({ filter: filter(), offset: offset.value }),
    async (asked) => {
      const { runs, total } = await call('runs.list', { ...asked, limit: 3 * STEP_ROWS });
      const list = new Array<RunSummary | undefined>(total);
      runs.forEach((run, index) => (list[asked.offset + index] = run));
      return list;
    },
  );

  function show([first = 0]: number[]): void {
    offset.value = Math.max(0, Math.round(first / STEP_ROWS) - 1) * STEP_ROWS;
  }

  /** Rows `first` to `last`, loaded or not. */
  async function range(first: number, last: number): Promise<RunSummary[]> {
    const runs: RunSummary[] = [];
    for (let offset = first; offset <= last; offset += MOST_IN_A_CALL) {
      const limit = Math.min(MOST_IN_A_CALL, last - offset + 1);
      runs.push(...(await call('runs.list', { filter: filter(), offset, limit })).runs);
    }
    return runs;
  }

  return { rows, error, show, range };
}

/** The chosen runs. They stay chosen under another filter, so that two runs far apart can be compared. */
export function useSelection() {
  const byId = shallowRef(new Map<number, RunSummary>());
  const selected = computed(() => [...byId.value.values()]);

  function add(runs: RunSummary[]): void {
    byId.value = new Map([...selected.value, ...runs].map((run) => [run.id, run]));
  }
  function remove(ids: number[]): void {
    const rest = new Map(byId.value);
    for (const id of ids) rest.delete(id);
    byId.value = rest;
  }
  const has = ({ id }: RunSummary) => byId.value.has(id);

  useEvent('runs.changed', (run) => has(run) && add([run]));
  useEvent('runs.listChanged', ({ ids }) => remove(ids));
  return {
    selected,
    has,
    add,
    toggle: (run: RunSummary) => (has(run) ? remove([run.id]) : add([run])),
    clear: () => void (byId.value = new Map()),
  };
}
