import { initialOf } from '../inputs';
import type { UnitChoice } from '../unit-choices';
import type { Model, Terms } from './model';
import { heldAmong, type Holdings } from './products';

/** A unit's outputs, its reserve and its products. Gives the variable of each output. */
export function addUnit(model: Model, { unit, periods, jumpMw }: UnitChoice, holdings: Holdings): number[] {
  const { tiny, h } = model;
  const { reserve } = tiny.scenario;
  const initial = initialOf(tiny, unit.name);
  const rates = { up: unit.rampUpMwPerHour ?? Infinity, down: unit.rampDownMwPerHour ?? Infinity };
  let before =
    model.isWhole && initial?.on && initial.mw !== undefined ? model.variable(initial.mw, initial.mw) : undefined;

  return model.periods.map((period) => {
    const { mode, low, high, floorMw, ceilingMw, reserveTop } = periods[period];
    const output = model.name('output', period, model.variable(low, high));
    model.supply[period].push([output, 1]);
    if (!mode) {
      const held = holdings.open(unit.name, period, ({ offMw = 0 }, { direction }) => (direction === 'up' ? offMw : 0));
      if (held.length > 0) model.atMost(ceilingMw, ...heldAmong(held, 'up'));
      before = undefined;
      return output;
    }

    const held = holdings.open(unit.name, period, ({ maxMw = unit.maxMw }) => maxMw);
    const spare: Terms = reserve ? [[model.name('headroom', period, model.variable(0, unit.maxMw)), 1]] : [];
    model.headroom[period].push(...spare);
    if (reserve) model.atMost(reserveTop, [output, 1], ...spare);
    if (held.length > 0) {
      model.atMost(ceilingMw, [output, 1], ...spare, ...heldAmong(held, 'up'));
      model.atMost(-floorMw, [output, -1], ...heldAmong(held, 'down'));
    }
    for (const side of ['up', 'down'] as const) {
      for (const { product } of held) {
        if (product.minutes === undefined || (product.direction !== side && product.direction !== 'both')) continue;
        const asFast = held.filter((other) => other.product.minutes <= product.minutes);
        model.atMost((rates[side] * product.minutes) / 60, ...heldAmong(asFast, side));
      }
    }
    if (before !== undefined) {
      model.atMost(
        rates.up * h + jumpMw[period],
        [output, 1],
        [before, -1],
        ...(reserve?.rule === 'ramp' ? spare : []),
      );
      model.atMost(rates.down * h + jumpMw[period], [before, 1], [output, -1]);
    }
    return (before = output);
  });
}
