import type { UnitWindow } from '../../../model/case';
import { describeSteps, hoursOfSteps } from '../../../model/features/thermal/steps';
import { fallsShort, type UnitTerms } from '../../../model/features/thermal/unit-terms';
import type { Cause } from '../../../model/result';
import { countOf } from '../../../model/words';
import { prepareUnit } from '../../features/thermal/prepare-unit';
import { NO_START, type SolverUnit } from '../../features/thermal/solver-unit';
import { runUpFits } from '../../features/thermal/switches';
import { RowTable } from '../../problem/rows';
import { wholePeriods } from '../../problem/whole-periods';
import { initialField, unitPartField, type PinnedCase } from '../fields';
import { inPeriod, periodName } from '../../../model/time/period-words';
import { causeOf, type Reason, type Why } from '../reason';
import { runUpLabel } from '../suspects/passages';
import type { UnitReasons } from './unit-reasons';

export function hasPassages({ unit, initial }: UnitTerms): boolean {
  return (
    !!unit.runDown?.length || !!unit.startCosts?.some(({ runUp }) => runUp?.length) || initial.onInHours !== undefined
  );
}

/** What run-ups and run-downs bar one unit from, and what they let it give while it is off. Periods count from 0. */
export class UnitPassages {
  /** The first period on of a run-up under way. */
  readonly comesOnIn?: number;

  private readonly unit: SolverUnit;
  private readonly runningDownUntil: number;

  constructor(
    private readonly source: PinnedCase,
    private readonly terms: UnitTerms,
    private readonly reasons: UnitReasons,
  ) {
    const { unit, initial, windows, periods, periodHours, tripped } = terms;
    this.unit = prepareUnit(unit, {
      scenario: source.scenario,
      rows: new RowTable([]),
      pricesOf: () => new Float64Array(periods),
      windows,
      initial: { ...initial, unit: unit.name },
    });
    if (initial.onInHours !== undefined) this.comesOnIn = Math.round(initial.onInHours / periodHours);
    const hoursLeft = initial.runningDown && !tripped ? hoursOfSteps(unit.runDown) - initial.hours : 0;
    this.runningDownUntil = wholePeriods(hoursLeft, periodHours);
  }

  /** The output of a passage under way, which no decision can change. */
  carriedMw(period: number): number {
    return this.unit.before.carriedMw?.[period] ?? 0;
  }

  /** The most that it can give in a period off, going by whether it may have been on before then. */
  mostWhileOffMw(period: number, mayHaveRun: boolean): number {
    const { startTiers, runDownMw, closedBefore, before } = this.unit;
    if (closedBefore[period + 1] > closedBefore[period] || period < (this.comesOnIn ?? 0))
      return this.carriedMw(period);
    let mostMw = mayHaveRun ? Math.max(0, ...runDownMw) : 0;
    startTiers.forEach((tier, k) =>
      tier.runUpMw.forEach((mw, step) => {
        const start = period + tier.runUpMw.length - step;
        if (start >= this.terms.periods) return;
        const mayStart = mayHaveRun
          ? runUpFits(closedBefore, tier, start)
          : before.firstTier[start] === k && start >= before.readyAt;
        if (mayStart) mostMw = Math.max(mostMw, mw);
      }),
    );
    return mostMw;
  }

  /** Why a unit that has not yet run cannot come on in a period. */
  whyNoFirstStart(period: number): Why | undefined {
    if (period < Math.max(this.comesOnIn ?? 0, this.runningDownUntil)) return this.underWay(period);
    if (period === this.comesOnIn || this.unit.before.firstTier[period] !== NO_START) return undefined;
    return () => {
      const { unit } = this.terms;
      const tier = this.firstTierIn(period);
      const begins = period - this.unit.startTiers[tier].runUpMw.length;
      const field = unitPartField(this.source, unit.name, runUpLabel(unit, tier), 'startCosts', tier, 'runUp');
      const takes = `its run-up takes ${countOf(hoursOfSteps(unit.startCosts?.[tier].runUp), 'hour')}`;
      const outage = this.outageWithin(begins, period);
      const obstacle = outage ? this.reasons.window(outage)() : begins >= 0 ? this.underWay(begins)() : undefined;
      const stated = Number.isFinite(this.terms.initial.hours) ? [initialField(this.source, unit.name)] : [];
      const text = obstacle ? `${takes}, and ${obstacle.text}` : `${takes}, and none is under way`;
      return { text, periods: [], fields: [field, ...(obstacle?.fields ?? stated)] };
    };
  }

  /** The passage that the initial state has under way in a period. */
  underWay(period: number): Why {
    return (): Reason => {
      const { unit, initial } = this.terms;
      const { comesOnIn = 0 } = this;
      const fields = [initialField(this.source, unit.name)];
      if (period >= this.runningDownUntil) {
        const when =
          comesOnIn < this.terms.periods ? inPeriod(this.source.scenario, comesOnIn) : 'after the last period';
        return { text: `it is running up, and comes on ${when}`, periods: [], fields };
      }
      const text = `it stopped ${countOf(initial.hours, 'hour')} ago, and is still running down (${describeSteps(unit.runDown ?? [])})`;
      return { text, periods: [], fields: [...fields, unitPartField(this.source, unit.name, 'Run-down', 'runDown')] };
    };
  }

  /** A passage under way that runs into an outage. */
  ownCause(period: number): Cause | undefined {
    const { unit } = this.terms;
    const { comesOnIn = 0 } = this;
    const outage = this.outageWithin(period, period + 1);
    if (!outage) return undefined;
    const isRunningUp =
      period < comesOnIn && period >= comesOnIn - this.unit.startTiers[this.firstTierIn(comesOnIn)].runUpMw.length;
    if (!isRunningUp && period >= this.runningDownUntil) return undefined;
    const [passage, window] = [this.underWay(period)(), this.reasons.window(outage)()];
    const sentence = `${unit.name} cannot be shut down in ${periodName(this.source.scenario, period)}: ${passage.text}, but ${window.text}.`;
    return causeOf([sentence], [window, passage, { periods: [period + 1], fields: [] }], [unit.name]);
  }

  private firstTierIn(period: number): number {
    const { unit, initial, periodHours } = this.terms;
    const hoursOff = (initial.on ? 0 : initial.hours) + period * periodHours;
    const tiers = unit.startCosts ?? [];
    return Math.max(
      0,
      tiers.findLastIndex(({ afterHours }) => !fallsShort(hoursOff, afterHours, this.terms)),
    );
  }

  private outageWithin(from: number, to: number): UnitWindow | undefined {
    return this.terms.windows.find((window) => window.kind === 'off' && window.from - 1 < to && window.to > from);
  }
}
