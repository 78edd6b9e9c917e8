import type { Measure, Term } from './grammar';
import { GJ_A_MWH } from './vocabulary';

/** What else a value must be scaled by: the unit's maximum, or its heat rate at full load. */
type Scale = 'none' | 'timesMaximum' | 'overHeatRate';

interface QuantityRules {
  /** The dimensions that it may be written in. Money has none. */
  forms: Record<string, Scale>;
  isMoney?: boolean;
  /** The side of the line on which MWh, tonnes and m³ are amounts of fuel. */
  fuelSign?: 1 | -1;
  /** The measure of the case format, then others to offer. */
  usual: string[];
}

const SQUARE_FORMS = ['MW-2', 'MW-2 h-1', 'MW-2 h-2'];
const plain = (...forms: string[]) => Object.fromEntries(forms.map((form): [string, Scale] => [form, 'none']));

const RULES = {
  text: { forms: plain(''), usual: [] },
  count: { forms: plain(''), usual: [] },
  power: { forms: plain('MW1'), usual: ['MW', 'kW', 'GW'] },
  partLoad: { forms: { MW1: 'none', share1: 'timesMaximum' }, usual: ['MW', 'share', '%', 'kW'] },
  time: { forms: plain('h1'), usual: ['h', 'min', 'days'] },
  ramp: {
    forms: { 'MW1 h-1': 'none', 'h-1 share1': 'timesMaximum' },
    usual: ['MW/h', 'MW/min', 'share/min', 'share/h', '%/min', '%/h'],
  },
  eventCost: {
    isMoney: true,
    forms: { '': 'none', 'MW-1': 'timesMaximum' },
    usual: ['money', 'thousand', 'per MW', 'per kW'],
  },
  noLoadCost: {
    isMoney: true,
    forms: { ...plain('', 'h-1'), 'MW-1': 'timesMaximum', 'MW-1 h-1': 'timesMaximum' },
    usual: ['per h', 'thousand/h', 'per MW/h'],
  },
  hourlyCost: { isMoney: true, forms: plain('', 'h-1'), usual: ['per h', 'thousand/h'] },
  energyCost: { isMoney: true, forms: plain('', 'MW-1 h-1', 'MW-1'), usual: ['per MWh', 'per kWh', 'ct/kWh'] },
  squareCost: { isMoney: true, forms: plain('', ...SQUARE_FORMS), usual: ['per MW²h'] },
  outerCostTerm: { isMoney: true, forms: plain('', 'h-1', ...SQUARE_FORMS), usual: ['per MW²h', 'per h'] },
  heatRate: {
    fuelSign: 1,
    forms: plain('GJ1 MW-1 h-1', 'GJ1 MW-1'),
    usual: ['GJ/MWh', 'MMBtu/MWh', 'kJ/kWh', 'kcal/kWh', 'Btu/kWh'],
  },
  hourlyHeat: { fuelSign: 1, forms: plain('GJ1 h-1', 'GJ1'), usual: ['GJ/h', 'MMBtu/h', 'Gcal/h', 'MWh/h'] },
  squareHeat: {
    fuelSign: 1,
    forms: plain(...SQUARE_FORMS.map((form) => `GJ1 ${form}`)),
    usual: ['GJ/MW²h', 'MMBtu/MW²h', 'Gcal/MW²h'],
  },
  startHeat: {
    fuelSign: 1,
    forms: { GJ1: 'none', 'GJ1 MW-1': 'timesMaximum' },
    usual: ['GJ', 'MMBtu', 'MWh', 'GJ/MW', 'MMBtu/MW'],
  },
  efficiency: { forms: plain('share1'), usual: ['share', '%'] },
  fuelPrice: {
    isMoney: true,
    fuelSign: -1,
    forms: plain('GJ-1'),
    usual: ['per GJ', 'per MWh', 'per MMBtu', 'per Gcal', 'per therm', 'per t', 'per Sm³'],
  },
  co2: {
    fuelSign: -1,
    forms: { 'GJ-1 t1': 'none', 'MW-1 h-1 t1': 'overHeatRate' },
    usual: ['t/GJ', 't/MWh out', 't/MWh fuel', 'kg/GJ', 'kg/MWh out', 'kg/MWh fuel', 't/MMBtu', 'kg/MMBtu', 'lb/MMBtu'],
  },
  heatingValue: {
    fuelSign: 1,
    forms: plain('GJ1 t-1', 'GJ1 m3-1'),
    usual: ['GJ/t', 'kcal/kg', 'Btu/lb', 'MJ/Sm³', 'kcal/Sm³', 'kWh/Sm³'],
  },
} satisfies Record<string, QuantityRules>;

export type Quantity = keyof typeof RULES;
export const QUANTITIES: Record<Quantity, QuantityRules> = RULES;

/** How to get from a written value to the case format's measure. */
export interface Conversion {
  factor: number;
  scale: Scale;
  form: string;
  /** Set where fuel is counted by mass or volume, with the power to which its heating value enters. */
  fuelAmount?: { kind: 'mass' | 'volume'; exponent: number };
}

const DIMENSIONS: Record<Term['kind'], Record<string, number>> = {
  power: { MW: 1 },
  energy: { MW: 1, h: 1 },
  time: { h: 1 },
  heat: { GJ: 1 },
  mass: { t: 1 },
  volume: { m3: 1 },
  share: { share: 1 },
  event: {},
  number: {},
};

function convert(terms: Term[], quantity: Quantity): Conversion | undefined {
  const { forms, fuelSign = 0 } = QUANTITIES[quantity];
  const powers = new Map<string, number>();
  let factor = 1;
  let fuelAmount: Conversion['fuelAmount'];
  for (const { kind, size, exponent, side } of terms) {
    const isOnFuelSide = exponent * fuelSign > 0;
    let dimensions = DIMENSIONS[kind];
    factor *= size ** exponent;
    // CO2 is usually given for a MWh sent out, where a price or a heat input can only mean one of fuel.
    const isThermal = side ? side === 'fuel' : isOnFuelSide && quantity !== 'co2';
    if ((kind === 'energy' || kind === 'power') && isThermal) {
      dimensions = { GJ: 1, h: kind === 'power' ? -1 : 0 };
      factor *= GJ_A_MWH ** exponent;
    } else if ((kind === 'mass' || kind === 'volume') && isOnFuelSide) {
      dimensions = DIMENSIONS.heat;
      fuelAmount = { kind, exponent };
    } else if (kind === 'event' && quantity !== 'eventCost' && quantity !== 'startHeat') return undefined;
    for (const [name, power] of Object.entries(dimensions))
      powers.set(name, (powers.get(name) ?? 0) + power * exponent);
  }
  const form = [...powers]
    .filter(([, power]) => power !== 0)
    .map(([name, power]) => name + power)
    .sort()
    .join(' ');
  return form in forms ? { factor, scale: forms[form], form, fuelAmount } : undefined;
}

/** Undefined unless the whole measure is understood, and is one of this quantity. */
export function conversionOf({ terms, currency, leftover }: Measure, quantity: Quantity): Conversion | undefined {
  const { isMoney } = QUANTITIES[quantity];
  if (leftover.length > 0 || (currency !== undefined && !isMoney)) return undefined;
  const asWritten = convert(terms, quantity);
  if (asWritten || terms.some(({ exponent }) => exponent < 0)) return asWritten;
  // Names made for programs lose the line: `heat_rate_gj_mwh`, `price_eur_mwh`.
  if (isMoney && currency === undefined && quantity !== 'energyCost' && quantity !== 'fuelPrice') return undefined;
  const first = terms.findIndex(({ kind }) => kind !== 'number');
  if (first < 0) return undefined;
  const firstBelow = isMoney ? first : first + 1;
  return convert(
    terms.map((term, index) => (index < firstBelow ? term : { ...term, exponent: -term.exponent })),
    quantity,
  );
}
