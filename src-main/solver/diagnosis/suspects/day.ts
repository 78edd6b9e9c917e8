import type { Case, UnitWindow } from '../../../model/case';
import { countOf, formatMw } from '../../../model/words';
import { pinnedTo, startCapField, windowField, type PinnedCase } from '../fields';
import { named, type Suspect } from './suspect';

/** Windows and caps on starts. Pins come last, so that they are blamed where either would do. */
export function daySuspects(whole: PinnedCase, lastPeriod: number): Suspect[] {
  const { windows = [], startCaps = [] } = whole.scenario;
  const windowRules = (arePins: boolean) =>
    windows.flatMap((window, index) =>
      window.from <= lastPeriod + 1 && arePins === !!pinnedTo(whole, window) ? windowSuspect(whole, window, index) : [],
    );
  const capRules = startCaps.map(({ unit, starts }): Suspect => {
    const field = startCapField(whole, unit);
    return {
      family: 'the start caps',
      text: `${named(field)} (${countOf(starts, 'start')})`,
      fields: [field],
      units: [unit],
      lift: ({ scenario }) => (scenario.startCaps = scenario.startCaps?.filter((cap) => cap.unit !== unit)),
    };
  });
  return [...windowRules(false), ...capRules, ...windowRules(true)];
}

function windowSuspect(whole: PinnedCase, window: UnitWindow, index: number): Suspect {
  const field = windowField(whole, window);
  const isPin = !!pinnedTo(whole, window);
  const isTrip = window.kind === 'off' && window.from === 1;
  const { runDown, startCosts } = whole.plant.units.find(({ name }) => name === window.unit) ?? {};
  // With the trip goes the start that follows it, or the run-down that it cancels.
  const givesOutput =
    isTrip && (!!runDown?.length || !!startCosts?.some(({ runUp, fuelGj }) => runUp?.length || fuelGj));
  return {
    family: isPin ? 'the pins' : 'the windows',
    text: named(field) + (window.mw === undefined || isPin ? '' : ` (${formatMw(window.mw)})`),
    fields: [field],
    units: [window.unit],
    givesOutput,
    lift({ scenario }) {
      scenario.windows?.splice(index, 1, { ...window, from: Infinity });
      // A trip also frees its unit to stop at once, and must go on doing so.
      if (isTrip && !givesOutput)
        scenario.initial = scenario.initial?.filter(({ unit, on }) => unit !== window.unit || !on);
    },
  };
}

export function crewSuspects({ plant }: Case): Suspect[] {
  return (plant.crews ?? []).map(({ name, units, starts, hours }, index) => ({
    family: 'the crews',
    text: `the crew ${name} (${countOf(starts, 'start')} ${hours ? `within ${countOf(hours, 'hour')}` : 'a period'})`,
    fields: [{ label: `Starts of crew ${name}`, path: ['plant', 'crews', index, 'starts'] }],
    units,
    lift: (copy) => (copy.plant.crews = copy.plant.crews?.filter((crew) => crew.name !== name)),
  }));
}
