import type { CasePath } from '../../src-main/model/case';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { listPart, type Part, underKeys } from '../editing/parts';
import { namesPeriods } from './keyed-lists';

export const FUEL_KEYS = ['fuelPrices', 'fuelCaps', 'takeOrPay', 'co2Price', 'co2CapTonnes'];

const isByPeriod = ({ pricePerGj }: { pricePerGj: unknown }) => Array.isArray(pricePerGj);

/** The caps that the table of fuels has no cell for: those on a span, and a fuel's second one. */
function furtherCaps({ fuelCaps = [] }: ScenarioDraft) {
  const capped = new Set<string>();
  return new Set(fuelCaps.filter((cap) => namesPeriods(cap) || capped.has(cap.fuel) || !capped.add(cap.fuel)));
}

const unlessEmpty = <Entry>(entries: Entry[] = []) => (entries.length > 0 ? entries : undefined);

/** The tabs of a scenario's fuels. Which of them has a price or a cap depends on what that is like at present. */
export function fuelParts(present: ScenarioDraft): Part<ScenarioDraft>[] {
  const further = furtherCaps(present);
  function ownsPrices([, key, index]: CasePath): boolean {
    const price = key === 'fuelPrices' ? present.fuelPrices?.[Number(index)] : undefined;
    return !!price && isByPeriod(price);
  }
  function ownsCap([, key, index]: CasePath): boolean {
    const cap = key === 'fuelCaps' ? present.fuelCaps?.[Number(index)] : undefined;
    return !!cap && (further.has(cap) || cap.gj === null);
  }
  const contracts = listPart<ScenarioDraft>('takeOrPay', 'Take-or-pay contracts');
  return [
    {
      id: 'day',
      label: 'For the whole horizon',
      owns: (path) =>
        underKeys(...FUEL_KEYS)(path) && ![ownsPrices, ownsCap, contracts.owns].some((owns) => owns(path)),
    },
    {
      id: 'byPeriod',
      label: 'Prices by period',
      owns: ownsPrices,
      rule: {
        isUsed: ({ fuelPrices = [] }) => fuelPrices.some(isByPeriod),
        remove: (next) => (next.fuelPrices = unlessEmpty(next.fuelPrices?.filter((price) => !isByPeriod(price)))),
      },
    },
    {
      id: 'fuelCaps',
      label: 'Caps on spans',
      owns: ownsCap,
      rule: {
        isUsed: (scenario) => furtherCaps(scenario).size > 0 || !!scenario.fuelCaps?.some(({ gj }) => gj === null),
        remove(next) {
          const gone = furtherCaps(next);
          next.fuelCaps = unlessEmpty(next.fuelCaps?.filter((cap) => !gone.has(cap) && cap.gj !== null));
        },
      },
    },
    contracts,
  ];
}
