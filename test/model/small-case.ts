import type { Case, Scenario, Unit } from '../../src-main/model/case';
import type { Plan } from '../../src-main/model/plan';

export const linear = (b: number, c = 0) => ({ kind: 'quadratic' as const, a: 0, b, c });

/** Unit A, of 20 to 100 MW, beside a dear unit B that can do anything up to 200 MW. */
export function smallCase(unit: Partial<Unit> = {}, scenario: Partial<Scenario> = {}): Case {
  return {
    format: 'stoker-case',
    version: 1,
    plant: {
      name: 'Small',
      fuels: [{ name: 'Gas', pricePerGj: 5, co2TonnesPerGj: 0.05 }],
      units: [
        { name: 'A', minMw: 20, maxMw: 100, cost: linear(10), ...unit },
        { name: 'B', minMw: 0, maxMw: 200, cost: linear(50) },
      ],
    },
    scenario: { name: 'Day', periodMinutes: 60, demandMw: [120, 120, 120, 120], ...scenario },
  };
}

/** A gives these outputs, off at 0, and B gives the rest of the demand. */
export function planOf({ scenario }: Case, mw: number[]): Plan {
  return {
    units: [
      { name: 'A', on: mw.map((output) => (output ? 1 : 0)), mw },
      { name: 'B', on: mw.map(() => 1), mw: mw.map((output, period) => scenario.demandMw[period] - output) },
    ],
  };
}

export const running = (hours: number, mw?: number) => ({ initial: [{ unit: 'A', on: true, hours, mw }] });
export const resting = (hours: number) => ({ initial: [{ unit: 'A', on: false, hours }] });
export const windowOf = (kind, from: number, to: number, mw?: number) => ({
  windows: [{ unit: 'A', kind, from, to, mw }],
});
