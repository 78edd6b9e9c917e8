import type { Terms } from '../../math/linear-model';
import type { Row } from '../../problem/rows';
import type { Schedule } from '../../problem/schedule';
import { CHARGING, DISCHARGING, EITHER, type SolverStore } from './solver-store';

/** Lies between 0 and `width`. It gives `rate` to each of `rows`. */
export interface Variable {
  width: number;
  cost: number;
  rows: Row[];
  rate: number;
  links: [link: number, rate: number][];
}

/** A store as a linear programme: each link's terms sum to its target. It may charge and discharge at once, in part. */
export class StoreRules {
  readonly variables: Variable[] = [];
  readonly links: { t: number; target: number; tiesPeriods: boolean }[] = [];
  /** By period; -1 where the side is shut. */
  readonly charge: number[] = [];
  readonly discharge: number[] = [];
  readonly held: number[] = [];

  constructor(
    private readonly store: SolverStore,
    sides: ArrayLike<number>,
  ) {
    const { periods, chargeMw, dischargeMw, keptShare, minMwh, capacityMwh, holdings } = store;
    let previous = { level: -1, floorMwh: store.startMwh };
    for (let t = 0; t < periods; t++) {
      const rows = store.rows.demandRows(t);
      const floorMwh = t + 1 < periods ? minMwh : store.endMwh;
      const charge = (this.charge[t] = this.add(sides[t] & CHARGING ? chargeMw : 0, 0, rows, -1));
      const discharge = (this.discharge[t] = this.add(
        sides[t] & DISCHARGING ? dischargeMw : 0,
        store.costPerMw,
        rows,
        1,
      ));
      const level = this.add(capacityMwh - floorMwh);
      const held = holdings.map(({ maxMw, family }, k) => {
        const widthMw = Math.min(maxMw, chargeMw + dischargeMw);
        return (this.held[k * periods + t] = this.add(widthMw, 0, [store.rows.at(family, t)], 1));
      });
      const heldTerms = (rateOf: (holding: SolverStore['holdings'][0]) => number) =>
        holdings.flatMap((holding, k): Terms => (rateOf(holding) > 0 ? [[held[k], rateOf(holding)]] : []));
      const limit = (products: Terms, others: Terms, most: number) =>
        products.length > 0 && this.addAtMost(t, [...products, ...others], most);

      limit(
        heldTerms(({ isUp }) => Number(isUp)),
        [
          [discharge, 1],
          [charge, -1],
        ],
        dischargeMw,
      );
      limit(
        heldTerms(({ isDown }) => Number(isDown)),
        [
          [charge, 1],
          [discharge, -1],
        ],
        chargeMw,
      );
      limit(
        heldTerms(({ upMwhPerMw }) => upMwhPerMw),
        [[level, -1]],
        floorMwh - minMwh,
      );
      limit(
        heldTerms(({ downMwhPerMw }) => downMwhPerMw),
        [[level, 1]],
        capacityMwh - floorMwh,
      );
      // The hull of the two sides.
      if ((sides[t] & EITHER) === EITHER && charge >= 0 && discharge >= 0) {
        this.addAtMost(
          t,
          [
            [charge, dischargeMw / chargeMw],
            [discharge, 1],
          ],
          dischargeMw,
        );
      }
      const flows: Terms = [
        [level, 1],
        [previous.level, -keptShare],
        [charge, -store.storedPerMw],
        [discharge, store.drawnPerMw],
      ];
      this.addLink(t, flows, keptShare * previous.floorMwh - floorMwh, true);
      previous = { level, floorMwh };
    }
  }

  /** From the value of each variable. */
  read(valueOf: (variable: number) => number): Schedule {
    const { periods } = this.store;
    const at = (variable: number) => (variable < 0 ? 0 : valueOf(variable));
    const overlapMw = this.charge.map((charge, t) => Math.min(at(charge), at(this.discharge[t])));
    return {
      state: new Uint8Array(periods).fill(EITHER),
      mw: Float64Array.from(this.charge, (charge, t) => at(this.discharge[t]) - at(charge)),
      extra: Float64Array.from([...this.held.map(at), ...overlapMw]),
    };
  }

  private add(width: number, cost = 0, rows: Row[] = [], rate = 0): number {
    return width > 0 ? this.variables.push({ width, cost, rows, rate, links: [] }) - 1 : -1;
  }

  private addAtMost(t: number, terms: Terms, most: number): void {
    const reach = (sign: number) =>
      terms.reduce(
        (sum, [variable, rate]) => sum + (variable < 0 ? 0 : Math.max(0, sign * rate) * this.variables[variable].width),
        0,
      );
    if (reach(1) > most) this.addLink(t, [...terms, [this.add(most + reach(-1) + 1), 1]], most, false);
  }

  private addLink(t: number, terms: Terms, target: number, tiesPeriods: boolean): void {
    const present = terms.filter(([variable]) => variable >= 0);
    if (present.length === 0) return;
    const link = this.links.push({ t, target, tiesPeriods }) - 1;
    for (const [variable, rate] of present) this.variables[variable].links.push([link, rate]);
  }
}
