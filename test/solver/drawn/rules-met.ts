import type { Case } from '../../../src-main/model/case';
import type { Plan } from '../../../src-main/model/plan';

const isSome = (mw: number) => Math.abs(mw) > 1e-3;

/** Every key of a case, as in `modes.minHours`, with its value where that is a kind of rule. */
function keysIn(value: unknown, owner = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((entry) => keysIn(entry, owner));
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    `${owner}.${key}`,
    ...(Array.isArray(inner) && typeof inner[0] === 'number' ? [`${owner}.${key} by period`] : []),
    ...(['kind', 'rule', 'direction'].includes(key) ? [`${owner}.${key} ${inner}`] : []),
    ...keysIn(inner, key),
  ]);
}

const within = (owner: string, keys: string) => keys.split(', ').map((key) => `${owner}.${key}`);

const KEYS = [
  ...within(
    'units',
    'stopCost, rampUpMwPerHour, rampDownMwPerHour, startLimitMw, stopLimitMw, minUpHours, minDownHours',
  ),
  ...within('units', 'startFuel, runDown, transitions'),
  ...within('startCosts', 'cost, fuelGj, runUp'),
  ...within('forbiddenMw', 'from'),
  ...within('ambient', 'maxFactor, heatFactor'),
  ...within('modes', 'cost, heat, minHours, canStart, canStop'),
  ...within('transitions', 'cost, jumpMw'),
  ...within('crews', 'starts, hours'),
  ...within('initial', 'mw, mode, modeHours, onInHours, runningDown'),
  ...within('windows', 'kind off, kind on, kind derate, kind fixed'),
  ...within('reserve', 'rule capacity, rule ramp, shortfallPrice'),
  ...within('scenario', 'ambientCelsius by period, co2Price, co2CapTonnes, startCaps'),
  ...within('fuelPrices', 'pricePerGj by period'),
  ...within('fuelCaps', 'gj, from, to'),
  ...within('takeOrPay', 'gj, from, to'),
  ...within('stores', 'minMwh, chargeEfficiency, dischargeEfficiency, lossPerHour, costPerMwh'),
  ...within('storeLevels', 'endMwh'),
  ...within('reserveProducts', 'direction up, direction down, direction both, minutes, sustainHours, limitMw'),
  ...within('providers', 'maxMw, offMw'),
  ...within('renewables', 'minMw, costPerMwh'),
  ...within('market', 'buy, sell'),
];

const holds = ({ reserveProducts = [] }: Plan, name: string, when: (period: number) => boolean = () => true) =>
  reserveProducts.some(({ held }) =>
    held.some((one) => one.name === name && one.mw.some((mw, t) => isSome(mw) && when(t))),
  );

/** What keys alone do not tell: rules that meet, and rules that the plan makes use of. */
const EVENTS: Record<string, (input: Case, plan: Plan) => boolean | undefined> = {
  'a trip': ({ scenario: { windows, initial } }) =>
    windows?.some(
      ({ unit, kind, from }) => kind === 'off' && from === 1 && initial?.some((one) => one.unit === unit && one.on),
    ),
  'a negative fuel price': ({ scenario }) =>
    scenario.fuelPrices?.some(({ pricePerGj }) => [pricePerGj].flat().some((price) => price < 0)),
  'a store at a negative price': ({ plant, scenario }) =>
    plant.stores && [scenario.market?.buy?.price].flat().some((price) => price < 0),
  'a two-way product and ramp reserve': ({ scenario }) =>
    scenario.reserve?.rule === 'ramp' && scenario.reserveProducts?.some(({ direction }) => direction === 'both'),
  'a run-up followed': (_, { units }) =>
    units.some(({ on, mw }) => on.some((isOn, t) => !isOn && on[t + 1] && isSome(mw[t]))),
  'a run-down followed': (_, { units }) =>
    units.some(({ on, mw }) => on.some((isOn, t) => !isOn && on[t - 1] && isSome(mw[t]))),
  'a change of mode': (_, { units }) =>
    units.some(({ mode }) => mode?.some((name, t) => name && mode[t + 1] && name !== mode[t + 1])),
  'a store cycled': (_, { stores }) =>
    stores?.some(({ mw }) => isSome(Math.min(0, ...mw)) && isSome(Math.max(0, ...mw))),
  'a product held by a store': (_, plan) => plan.stores?.some(({ name }) => holds(plan, name)),
  'a product held while off': (_, plan) => plan.units.some(({ name, on }) => holds(plan, name, (t) => !on[t])),
  'a product sold': (_, { reserveProducts }) => reserveProducts?.some(({ soldMw }) => soldMw.some(isSome)),
  'a product short': (_, { reserveProducts }) => reserveProducts?.some(({ shortMw }) => shortMw?.some(isSome)),
  'demand unserved': (_, { shortMw }) => shortMw?.some(isSome),
  'a surplus': (_, { surplusMw }) => surplusMw?.some(isSome),
};

/** What the drawn cases that have a plan must show between them. */
export const RULES = [...KEYS, ...Object.keys(EVENTS)];

export function rulesMetIn(input: Case, plan: Plan): string[] {
  const keys = new Set(keysIn(input));
  return RULES.filter((rule) => keys.has(rule) || EVENTS[rule]?.(input, plan));
}
