import type { UnitSchedule } from '../model/plan';
import { sum, sumByPeriod } from '../model/basics/sum';
import { unitColor } from './colors';

/** One layer of a stacked chart: a unit, or many small ones. */
export interface UnitGroup {
  label: string;
  color: string;
  /** Places in the plant, counted from 0. */
  unitIndexes: number[];
  mw: number[];
}

/** Small units are gathered by the share of the periods in which they run. */
const BANDS = [
  { leastShare: 1, words: 'on throughout', color: '#667585' },
  { leastShare: 0.5, words: 'on half the time or more', color: '#94a1ae' },
  { leastShare: 0, words: 'on less than half the time', color: '#c3cbd3' },
];

/** Where units must be grouped, one with less of the energy than this would be too thin a layer to see. */
const LEAST_NAMED_SHARE = 0.01;

/**
 * The layers of a dispatch chart from the bottom up, the steadiest first, and never more than `mostGroups` (at least
 * 3). Units that neither run nor give anything are left out. Those that give the most energy keep their own name and colour.
 *
 * @param units In the order of the plant.
 */
export function groupUnits(units: UnitSchedule[], mostGroups = 20): UnitGroup[] {
  const running = units
    .map((unit, index) => ({ index, energy: sum(unit.mw), share: sum(unit.on) / unit.on.length }))
    .filter(({ share, energy }) => share > 0 || energy > 0)
    .sort((a, b) => b.energy - a.energy);
  const leastEnergy = LEAST_NAMED_SHARE * sum(running.map(({ energy }) => energy));
  const largeCount = running.filter(({ energy }) => energy >= leastEnergy).length;
  const namedCount = running.length <= mostGroups ? running.length : Math.min(mostGroups - BANDS.length, largeCount);
  const bandOf = (share: number) => BANDS.find((band) => share >= band.leastShare);

  return BANDS.flatMap((band) => {
    const inBand = (some: typeof running) => some.filter(({ share }) => bandOf(share) === band);
    const named = inBand(running.slice(0, namedCount)).sort((a, b) => b.share - a.share || a.index - b.index);
    const small = inBand(running.slice(namedCount)).map(({ index }) => index);
    const groups = named.map(({ index }) => singleUnit(units, index));
    if (small.length === 1) groups.push(singleUnit(units, small[0]));
    if (small.length > 1) {
      groups.push({
        label: `${small.length} other units, ${band.words}`,
        color: band.color,
        unitIndexes: small.sort((a, b) => a - b),
        mw: sumByPeriod(small.map((index) => units[index].mw)),
      });
    }
    return groups;
  });
}

function singleUnit(units: UnitSchedule[], index: number): UnitGroup {
  return { label: units[index].name, color: unitColor(index), unitIndexes: [index], mw: units[index].mw };
}
