import type { Plan } from '../plan';
import { linesInPlan } from '../plan/parts';

/** Less would show as no change. */
const LEAST_CHANGE = 0.05;

/** A series that differs between two plans: a unit's output, or a line of any other part of a plan. */
export interface SeriesDifference {
  label: string;
  /** For a unit of the later plan: its place there. */
  unitIndex?: number;
  /** `other` is what is neither given nor taken, such as a level or a reserve. */
  kind: 'power' | 'other';
  /** The entry of a list that it belongs to, whose name begins its label. */
  owner?: string;
  before: number[];
  after: number[];
  change: number[];
}

type Compared = Pick<SeriesDifference, 'label' | 'unitIndex' | 'kind' | 'owner'> & { values: number[] };

function seriesOf(plan: Partial<Plan>): Map<string, Compared> {
  const units = (plan.units ?? []).map(({ name, mw }, unitIndex): [string, Compared] => [
    `units ${name}`,
    { label: name, unitIndex, kind: 'power', values: mw },
  ]);
  const others = linesInPlan(plan).map(({ planKey, column, label, owners, series, values }): [string, Compared] => [
    `${planKey} ${column}`,
    { label, owner: owners[0], kind: series.balance ? 'power' : 'other', values },
  ]);
  return new Map([...units, ...others]);
}

/** Over the first so many periods, power first. What one plan lacks is zero there. */
export function compareOutputs(before: Partial<Plan>, after: Partial<Plan>, periods: number): SeriesDifference[] {
  const [was, is] = [seriesOf(before), seriesOf(after)];
  const padded = (series?: Compared) => Array.from({ length: periods }, (_, period) => series?.values[period] ?? 0);
  const differences = [...new Map([...is, ...was])].flatMap(([key, { label, kind, owner }]) => {
    const [a, b] = [padded(was.get(key)), padded(is.get(key))];
    const change = b.map((value, period) => value - a[period]);
    if (change.every((value) => Math.abs(value) < LEAST_CHANGE)) return [];
    return { label, kind, owner, unitIndex: is.get(key)?.unitIndex, before: a, after: b, change };
  });
  return differences.sort((a, b) => Number(a.kind === 'other') - Number(b.kind === 'other'));
}
