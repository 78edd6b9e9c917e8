import type { InputColumn, InputTable } from '../../declarations/field';
import { moneyTitle } from '../../declarations/measure';
import { describeCurve } from './curve';
import { settingsOf, startFuelOf } from './modes';
import type { Curve, Unit } from './schema';

/** What a report lists of the units beside their limits. */
export function curveAndStartTables(units: Unit[], currency: string | undefined): InputTable[] {
  const curves = (key: 'cost' | 'heat') =>
    units.flatMap((unit) =>
      settingsOf(unit).flatMap(({ name, fuel, [key]: curve }) =>
        curve ? { name: unit.name, mode: unit.modes && name, fuel: key === 'heat' ? fuel : undefined, curve } : [],
      ),
    );
  return [
    curveTable(moneyTitle('Cost curves', currency, 'h'), curves('cost')),
    curveTable('Heat curves (GJ/h)', curves('heat')),
    startTable(
      moneyTitle('Start and stop costs', currency),
      units.filter(({ startCosts, stopCost }) => startCosts?.length || stopCost !== undefined),
    ),
  ];
}

function curveTable(title: string, rows: { name: string; mode?: string; fuel?: string; curve: Curve }[]): InputTable {
  const terms = (['a', 'b', 'c'] as const).map((key): InputColumn => ({
    title: key,
    format: 'given',
    cells: rows.map(({ curve }) => (curve.kind === 'quadratic' ? curve[key] : undefined)),
  }));
  const points = rows.map(({ curve }) => (curve.kind === 'points' ? describeCurve(curve) : undefined));
  return {
    title,
    note: points.includes(undefined) ? 'a·P² + b·P + c, with the output P in MW.' : undefined,
    columns: [
      { title: 'Unit', format: 'text', cells: rows.map(({ name }) => name) },
      { title: 'Mode', format: 'text', cells: rows.map(({ mode }) => mode) },
      { title: 'Fuel', format: 'text', cells: rows.map(({ fuel }) => fuel) },
      ...terms,
      { title: 'Points', format: 'text', cells: points },
    ],
  };
}

function startTable(title: string, units: Unit[]): InputTable {
  const given = (heading: string, valueOf: (unit: Unit) => number | undefined): InputColumn => ({
    title: heading,
    format: 'given',
    cells: units.map(valueOf),
  });
  const tiers = Array.from({ length: Math.max(0, ...units.map(({ startCosts }) => startCosts?.length ?? 0)) });
  return {
    title,
    columns: [
      { title: 'Unit', format: 'text', cells: units.map(({ name }) => name) },
      ...tiers.flatMap((_, tier) => [
        given(`Tier ${tier + 1} after (h)`, (unit) => unit.startCosts?.at(tier)?.afterHours),
        given(`Tier ${tier + 1} cost`, (unit) => unit.startCosts?.at(tier)?.cost),
        given(`Tier ${tier + 1} fuel (GJ)`, (unit) => unit.startCosts?.at(tier)?.fuelGj),
      ]),
      given('Stop cost', (unit) => unit.stopCost),
      { title: 'Start fuel', format: 'text', cells: units.map((unit) => unit.startFuel ?? startFuelOf(unit)) },
    ],
  };
}
