import type { CasePath, Fault } from '../case';
import { quote } from '../words';
import { valueAt } from '../basics/partly';

const FIELD_LABELS = new Map(
  Object.entries({
    minMw: 'minimum output',
    maxMw: 'maximum output',
    heat: 'heat curve',
    a: 'quadratic coefficient',
    b: 'linear coefficient',
    c: 'constant',
    mw: 'output',
    perHour: 'value an hour',
    points: 'list of points',
    units: 'list of units',
    fuels: 'list of fuels',
    windows: 'list of windows',
    renewables: 'list of renewables',
    startCosts: 'list of start costs',
    afterHours: 'time off',
    stopCost: 'stop cost',
    rampUpMwPerHour: 'ramp up',
    rampDownMwPerHour: 'ramp down',
    startLimitMw: 'start limit',
    stopLimitMw: 'stop limit',
    minUpHours: 'minimum up time',
    minDownHours: 'minimum down time',
    pricePerGj: 'price',
    co2TonnesPerGj: 'CO2 factor',
    periodMinutes: 'period length',
    demandMw: 'demand',
    timeZone: 'time zone',
    initial: 'initial state',
    on: 'state',
    hours: 'time in that state',
    from: 'first period',
    to: 'last period',
    limitMw: 'limit',
    fuelPrices: 'list of fuel prices',
    fuelCaps: 'list of fuel caps',
    startCaps: 'list of start caps',
    co2Price: 'CO2 price',
    co2CapTonnes: 'CO2 cap',
    gj: 'amount',
    starts: 'number of starts',
  }),
);

/** For each list of things: what one is called, and the key that names it or its owner. */
const ENTRIES = new Map<string, { title: string; nameKey?: string }>([
  ['units', { title: 'Unit', nameKey: 'name' }],
  ['fuels', { title: 'Fuel', nameKey: 'name' }],
  ['renewables', { title: 'Renewable', nameKey: 'name' }],
  ['initial', { title: 'Initial state', nameKey: 'unit' }],
  ['windows', { title: 'Window', nameKey: 'unit' }],
  ['startCaps', { title: 'Start cap', nameKey: 'unit' }],
  ['fuelPrices', { title: 'Fuel price', nameKey: 'fuel' }],
  ['fuelCaps', { title: 'Fuel cap', nameKey: 'fuel' }],
  ['points', { title: 'point' }],
  ['startCosts', { title: 'start tier' }],
]);

const SECTIONS = new Map(
  Object.entries({
    plant: 'Plant',
    scenario: 'Scenario',
    reserve: 'Reserve',
    market: 'Market',
    buy: 'Purchases',
    sell: 'Sales',
  }),
);

/** The thing at a path, as in `Unit "A", cost curve, point 2`. */
export function placeOf(root: unknown, path: CasePath): string {
  let parts = ['Case'];
  path.forEach((key, depth) => {
    if (key === 'cost' || key === 'heat') parts.push(`${key} curve`);
    else if (typeof key === 'string') parts = SECTIONS.has(key) ? [SECTIONS.get(key) ?? key] : parts;
    else {
      const { title, nameKey } = ENTRIES.get(String(path[depth - 1])) ?? { title: 'entry' };
      const name = nameKey && valueAt(root, [...path.slice(0, depth + 1), nameKey]);
      if (!nameKey) parts.push(`${title} ${key + 1}`);
      else if (typeof name !== 'string' || !name.trim()) parts = [`${title} number ${key + 1}`];
      else parts = [`${title} ${nameKey === 'name' ? '' : 'of '}${quote(name)}`];
    }
  });
  return parts.join(', ');
}

/** A fault whose message names the place, then the field both in words and by its key. */
export function faultAt(root: unknown, path: CasePath, text: string): Fault {
  const last = path.at(-1);
  const isIndex = typeof last === 'number';
  if (last === undefined || (isIndex && ENTRIES.has(String(path.at(-2))))) {
    return { path, message: `${placeOf(root, path)} ${text}.` };
  }
  const fieldPath = isIndex ? path.slice(0, -1) : path;
  const field = `${fieldName(fieldPath)}${isIndex ? ` in period ${last + 1}` : ''}`;
  return { path, message: `${placeOf(root, fieldPath.slice(0, -1))}: the ${field} ${text}.` };
}

function fieldName(path: CasePath): string {
  const key = String(path.at(-1));
  if (key === 'cost' && !path.includes('startCosts')) return 'cost curve';
  const label = key === 'mw' && path.includes('reserve') ? 'amount' : FIELD_LABELS.get(key);
  return label ? `${label} (${key})` : key;
}
