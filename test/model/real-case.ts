import type { Case, Scenario, Unit } from '../../src-main/model/case';
import type { Plan } from '../../src-main/model/plan';
import { linear, smallCase } from './small-case';

export const steps = (...pairs: [hours: number, mw: number][]) => pairs.map(([hours, mw]) => ({ hours, mw }));

/** A small mode on gas, and a large one on oil that the unit can neither start into nor stop from. */
export const TWO_MODES = {
  cost: undefined,
  modes: [
    { name: 'Small', minMw: 20, maxMw: 50, fuel: 'Gas', heat: linear(8), minHours: 2 },
    { name: 'Large', minMw: 60, maxMw: 100, fuel: 'Oil', heat: linear(7), canStart: false, canStop: false },
  ],
};

/** The small case over six hours, with oil beside its gas. */
export function realCase(unit: Partial<Unit> = {}, scenario: Partial<Scenario> = {}): Case {
  const made = smallCase(unit, { demandMw: new Array(6).fill(120), ...scenario });
  made.plant.fuels?.push({ name: 'Oil', pricePerGj: 12, co2TonnesPerGj: 0.08, measure: 't', heatingValueGj: 40 });
  return JSON.parse(JSON.stringify(made));
}

/** What A does, as in "0 (10) 20:Small": an output in brackets is given while off, and a mode follows a colon. */
export function planFrom({ plant, scenario }: Case, text: string): Plan {
  const cells = text.split(' ');
  const mw = cells.map((cell) => parseFloat(cell.replace('(', '')));
  const on = cells.map((cell) => (cell === '0' || cell.startsWith('(') ? 0 : 1));
  const mode = cells.map((cell) => cell.split(':')[1] ?? null);
  return {
    units: [
      { name: 'A', on, mw, ...(plant.units[0].modes && { mode }) },
      { name: 'B', on: mw.map(() => 1), mw: mw.map((output, period) => scenario.demandMw[period] - output) },
    ],
  };
}
