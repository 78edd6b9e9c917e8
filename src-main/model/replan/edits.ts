import { seriesAt, type Scenario, type Series, type UnitWindow } from '../case';
import { covers, isSameWindow } from '../desk/outages';
import { seriesByKey } from './join';

/** A scenario before and after it was edited. Both have the same periods. */
export interface Edits {
  before: Scenario;
  after: Scenario;
}

/** The scenario with the values of `source` in each period in which the edits changed a series. */
export function withEditedPeriods(scenario: Scenario, { before, after }: Edits, source = after): Scenario {
  const edited = structuredClone(scenario);
  const others = [before, after, source].map(seriesByKey);
  for (const [name, { holder = {}, key, value }] of seriesByKey(edited)) {
    const [was, is, taken] = others.map((series) => series.get(name)?.value as Series | undefined);
    if (was === undefined || is === undefined || taken === undefined) continue;
    const isEdited = scenario.demandMw.map((_, period) => seriesAt(was, period) !== seriesAt(is, period));
    if (!isEdited.includes(true)) continue;
    holder[key] = isEdited.includes(false)
      ? isEdited.map((takes, period) => seriesAt((takes ? taken : value) as Series, period))
      : taken;
  }
  return edited;
}

/** The scenario with the edits to its series and windows. Any other would change the past too, and is left out. */
export function withEditsTaken(scenario: Scenario, edits: Edits): Scenario {
  const [was, is] = [edits.before.windows ?? [], edits.after.windows ?? []];
  const without = (some: UnitWindow[], others: UnitWindow[]) =>
    some.filter((window) => !others.some((other) => isSameWindow(window, other)));
  const gone = without(was, is);
  // A trip may have shortened one that is now gone.
  const staying = (scenario.windows ?? []).filter(
    (window) => !gone.some((old) => covers(old, window)) || is.some((kept) => isSameWindow(kept, window)),
  );
  const windows = [...staying, ...without(without(is, was), staying)];
  return { ...withEditedPeriods(scenario, edits), windows: windows.length > 0 ? windows : undefined };
}
