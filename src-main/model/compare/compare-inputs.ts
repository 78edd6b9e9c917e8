import { seriesAt, type Case, type Curve, type Scenario, type Series, type Unit, type UnitWindow } from '../case';
import { spansWhere } from '../basics/spans';
import { sum } from '../basics/sum';
import { formatGiven } from '../words';
import { formatNumber, periodSpan } from '../words';

/** One input that differs between two cases, in words that are ready to show. */
export interface InputDifference {
  label: string;
  before: string;
  after: string;
}

const ABSENT = 'none';
const MOST_VALUES_LISTED = 4;
const MOST_SPANS_LISTED = 6;

/** A case's inputs by their labels. Text is compared whole, a series period by period. */
type Inputs = Map<string, string | number[]>;
type Put = (label: string, value: string | number | number[] | undefined) => void;

const UNIT_NUMBERS: Record<Exclude<keyof Unit, 'name' | 'cost' | 'fuel' | 'heat' | 'startCosts'>, string> = {
  minMw: 'minimum (MW)',
  maxMw: 'maximum (MW)',
  stopCost: 'stop cost',
  rampUpMwPerHour: 'ramp up (MW/h)',
  rampDownMwPerHour: 'ramp down (MW/h)',
  startLimitMw: 'start limit (MW)',
  stopLimitMw: 'stop limit (MW)',
  minUpHours: 'minimum up time (h)',
  minDownHours: 'minimum down time (h)',
};
const WINDOW_KINDS: Record<UnitWindow['kind'], string> = {
  off: 'outage',
  on: 'must-run',
  derate: 'derate',
  fixed: 'fixed output',
};

function describeCurve(curve: Curve | undefined): string | undefined {
  if (curve?.kind === 'points') {
    return curve.points.map(({ mw, perHour }) => `${formatGiven(perHour)} at ${formatGiven(mw)} MW`).join('; ');
  }
  return curve && `${formatGiven(curve.a)}·P² + ${formatGiven(curve.b)}·P + ${formatGiven(curve.c)}`;
}

function putUnit(put: Put, unit: Unit): void {
  for (const [key, label] of Object.entries(UNIT_NUMBERS)) {
    put(`${unit.name}: ${label}`, unit[key as keyof typeof UNIT_NUMBERS]);
  }
  put(`${unit.name}: cost curve`, describeCurve(unit.cost));
  put(`${unit.name}: fuel`, unit.fuel);
  put(`${unit.name}: heat curve`, describeCurve(unit.heat));
  const tiers = unit.startCosts?.map((tier) => `${formatGiven(tier.cost)} after ${formatGiven(tier.afterHours)} h`);
  put(`${unit.name}: start costs`, tiers?.join('; ') || undefined);
}

function putUnitStates(put: Put, scenario: Scenario): void {
  for (const { unit, on, hours, mw } of scenario.initial ?? []) {
    const output = mw === undefined ? '' : `, at ${formatGiven(mw)} MW`;
    put(`${unit}: initial state`, `${on ? 'on' : 'off'} for ${formatGiven(hours)} h${output}`);
  }
  const windows = new Map<string, string[]>();
  for (const window of [...(scenario.windows ?? [])].sort((a, b) => a.from - b.from || a.to - b.to)) {
    const label = `${window.unit}: ${WINDOW_KINDS[window.kind]}`;
    const output = window.mw === undefined ? '' : ` at ${formatGiven(window.mw)} MW`;
    windows.set(label, [...(windows.get(label) ?? []), periodSpan(window.from, window.to) + output]);
  }
  for (const [label, spans] of windows) put(label, spans.join('; '));
  for (const { unit, starts } of scenario.startCaps ?? []) put(`${unit}: cap on starts`, starts);
}

function putScenario(put: Put, scenario: Scenario): void {
  const spread = (series: Series | undefined) =>
    series === undefined ? undefined : scenario.demandMw.map((_, period) => seriesAt(series, period));
  put('Scenario name', scenario.name);
  put('Start', scenario.start);
  put('Time zone', scenario.timeZone);
  put('Period length (min)', scenario.periodMinutes);
  put('Number of periods', scenario.demandMw.length);
  put('Demand (MW)', scenario.demandMw);
  put('Reserve rule', scenario.reserve?.rule ?? 'capacity');
  put('Reserve (% of demand)', scenario.reserve?.percent);
  put('Reserve (MW)', spread(scenario.reserve?.mw));
  for (const { name, minMw, maxMw } of scenario.renewables ?? []) {
    put(`${name}: least taken (MW)`, spread(minMw));
    put(`${name}: available (MW)`, spread(maxMw));
  }
  put('Purchase price (a MWh)', spread(scenario.market?.buy?.price));
  put('Purchase limit (MW)', spread(scenario.market?.buy?.limitMw));
  put('Sale price (a MWh)', spread(scenario.market?.sell?.price));
  put('Sale limit (MW)', spread(scenario.market?.sell?.limitMw));
  for (const { fuel, pricePerGj } of scenario.fuelPrices ?? []) put(`${fuel}: price (a GJ)`, pricePerGj);
  put('CO2 price (a tonne)', scenario.co2Price);
  put('CO2 cap (tonnes)', scenario.co2CapTonnes);
  for (const { fuel, gj } of scenario.fuelCaps ?? []) put(`${fuel}: cap (GJ)`, gj);
  putUnitStates(put, scenario);
}

function listInputs({ plant, scenario }: Case, other: Case): Inputs {
  const inputs: Inputs = new Map();
  const put: Put = (label, value) => {
    if (value !== undefined) inputs.set(label, typeof value === 'number' ? formatGiven(value) : value);
  };
  put('Plant name', plant.name);
  put('Currency', plant.currency);
  for (const { name, pricePerGj, co2TonnesPerGj } of plant.fuels ?? []) {
    put(`${name}: price (a GJ)`, pricePerGj);
    put(`${name}: CO2 (tonnes a GJ)`, co2TonnesPerGj);
  }
  // After the fuels, so that the scenario's fuel prices replace the plant's.
  putScenario(put, scenario);
  const shared = new Set(other.plant.units.map((unit) => unit.name));
  for (const unit of plant.units) {
    if (shared.has(unit.name)) putUnit(put, unit);
    else put(`${unit.name}: whole unit`, `${formatGiven(unit.minMw)} to ${formatGiven(unit.maxMw)} MW`);
  }
  return inputs;
}

function describeValues(values: number[]): string {
  if (values.length === 0) return ABSENT;
  if (values.every((value) => value === values[0])) return formatGiven(values[0]);
  if (values.length <= MOST_VALUES_LISTED) return values.map((value) => formatGiven(value)).join('; ');
  const mean = sum(values) / values.length;
  const rough = (value: number) => formatNumber(value, 2);
  return `${rough(Math.min(...values))} to ${rough(Math.max(...values))}, mean ${rough(mean)}`;
}

function compareSeries(label: string, before: number[], after: number[]): InputDifference[] {
  const periods = Math.max(before.length, after.length);
  const differs = (period: number) => before[period] !== after[period];
  const row = (where: string, pick: (values: number[]) => number[]) => ({
    label: `${label}, ${where}`,
    before: describeValues(pick(before)),
    after: describeValues(pick(after)),
  });
  const spans = spansWhere(periods, differs);
  if (spans.length <= MOST_SPANS_LISTED) {
    return spans.map((span) => row(periodSpan(span.from, span.to), (values) => values.slice(span.from - 1, span.to)));
  }
  const changed = sum(spans.map(({ from, to }) => to - from + 1));
  return [row(`${changed} of ${periods} periods`, (values) => values.filter((_, period) => differs(period)))];
}

/** Units, fuels and renewables are matched by name, so their order makes no difference. */
export function compareInputs(beforeCase: Case, afterCase: Case): InputDifference[] {
  const beforeInputs = listInputs(beforeCase, afterCase);
  const afterInputs = listInputs(afterCase, beforeCase);
  return [...new Set([...afterInputs.keys(), ...beforeInputs.keys()])].flatMap((label) => {
    const before = beforeInputs.get(label);
    const after = afterInputs.get(label);
    if (typeof before === 'object' || typeof after === 'object') {
      return compareSeries(label, Array.isArray(before) ? before : [], Array.isArray(after) ? after : []);
    }
    return before === after ? [] : [{ label, before: before ?? ABSENT, after: after ?? ABSENT }];
  });
}
