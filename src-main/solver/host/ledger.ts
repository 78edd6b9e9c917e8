import { explainPlan, explainPricedPlan } from '../../model/explain';
import type { Progress, Result, Status } from '../../model/result';
import { relativeGap, SMALLEST_GAP } from '../../model/options/solve-options';
import { findWarnings } from '../../model/warnings';
import type { SolveRequest } from '../goal/request';
import type { RunEvent } from '../goal/events';

type EventOf<Kind> = Extract<RunEvent, { kind: Kind }>;

/** Moves of the bound closer together than this share one point of the convergence chart. */
const CHART_STEP_SHARE = 0.02;

const REFUTED = {
  ending: 'solver-failure',
  notice: 'The plan costs less than the bound that the solver gave, so no bound is claimed.',
} as const;

/** Gathers a run's events, and gives the result as it stands. */
export class Ledger {
  private readonly latest: { [Kind in RunEvent['kind']]?: EventOf<Kind> } = {};
  private readonly trace: EventOf<'step'>['step'][] = [];
  private readonly convergence: Progress[] = [];
  private warnings?: Result['warnings'];
  private explained?: { plan: EventOf<'plan'>; explanation: ReturnType<typeof explainPricedPlan> };

  constructor(
    private readonly request: SolveRequest,
    private readonly startedAt: number,
  ) {}

  record(event: RunEvent): void {
    Object.assign(this.latest, { [event.kind]: event });
    if (event.kind === 'step') this.trace.push(event.step);
    if (event.kind !== 'plan' && event.kind !== 'bound') return;
    const now = this.progress();
    const beforeLast = this.convergence.at(-2);
    if (
      beforeLast &&
      beforeLast.cost === now.cost &&
      now.seconds < beforeLast.seconds * (1 + CHART_STEP_SHARE) + 0.005
    ) {
      this.convergence.pop();
    }
    this.convergence.push(now);
  }

  /** A checked plan well below the bound shows that the bound was wrong, and then none of it is claimed. */
  private get isBoundRefuted(): boolean {
    const { plan } = this.latest;
    return !!plan && this.claimedBound > plan.cost + 1e-5 * Math.abs(plan.cost) + 1;
  }

  private get claimedBound(): number {
    return this.latest.infeasible ? Infinity : (this.latest.bound?.lowerBound ?? -Infinity);
  }

  /** Tests set STOKER_STRICT_SOLVER: a fault that users are shielded from must fail them, and only rounding is excused. */
  private throwOnFault(): void {
    const { plan, refused } = this.latest;
    if (refused) throw new Error(`The checker refused a plan of the solver: ${refused.reason}`);
    if (plan && this.claimedBound > plan.cost + 1e-6 * Math.abs(plan.cost) + 1e-3)
      throw new Error(`The bound ${this.claimedBound} lies above a checked plan at ${plan.cost}.`);
  }

  progress(): Progress {
    const cost = this.latest.plan?.cost;
    const seconds = (Date.now() - this.startedAt) / 1000;
    if (this.latest.infeasible && cost === undefined) return { seconds, isInfeasible: true };
    const bound = this.isBoundRefuted ? undefined : this.latest.bound?.lowerBound;
    // Rounding can leave the bound a hair above the plan that it proves.
    return { seconds, cost, lowerBound: bound && Math.min(bound, cost ?? Infinity) };
  }

  /** Does now what the result needs of the latest plan, while the search goes on, so that its end need not wait. */
  explainAhead(): void {
    this.warnings ??= findWarnings(this.request.case);
    if (this.latest.plan) this.explanationOf(this.latest.plan);
  }

  private explanationOf(plan: EventOf<'plan'>) {
    if (this.explained?.plan !== plan)
      this.explained = { plan, explanation: explainPricedPlan(this.request.case, plan.plan, plan.marginalPrice) };
    return this.explained.explanation;
  }

  /** A result on the way may leave out the explanation in money, which its readers can work out. */
  result({ isFinal = true } = {}): Result {
    if (process.env.STOKER_STRICT_SOLVER === '1') this.throwOnFault();
    const { case: input, options, warmStart } = this.request;
    const { plan, refused, settings, layers, multipliers } = this.latest;
    const infeasible = plan ? undefined : this.latest.infeasible;
    const nearest = infeasible && this.latest.shortfall;
    const end = this.isBoundRefuted ? REFUTED : this.latest.end;
    const { seconds, cost, lowerBound } = this.progress();
    const gap = cost === undefined || lowerBound === undefined ? undefined : relativeGap(cost, lowerBound);
    const isProven = gap !== undefined && gap <= Math.max(options.gap, SMALLEST_GAP);
    let status: Status = infeasible ? 'infeasible' : 'no-solution';
    if (plan) status = isProven ? 'optimal' : 'feasible';
    const result: Result = {
      format: 'stoker-result',
      version: 1,
      method: options.method,
      seconds,
      status,
      ending: isProven || infeasible ? 'proof' : end?.ending,
      notice:
        end?.notice ?? (refused && `A plan that the solver found failed the check and was not used: ${refused.reason}`),
      cost,
      lowerBound,
      gap,
      ...(plan && {
        ...plan.plan,
        marginalPrice: plan.marginalPrice,
        ...(isFinal || this.explained?.plan === plan ? this.explanationOf(plan) : explainPlan(input, plan.plan)),
      }),
      causes: infeasible?.causes,
      shortfall: nearest?.shortfall,
      canPlanAnyway: nearest && !!nearest.shortfall,
      warnings: (this.warnings ??= findWarnings(input)),
      settings: {
        gap: options.gap,
        timeLimitSeconds: options.timeLimitSeconds,
        ...(warmStart && options.method === 'fmsg' && { warmStart: true }),
        ...settings?.settings,
      },
      // One method writes all of a run's steps, so they are of one kind.
      trace: [...this.trace] as Result['trace'],
      convergence: [...this.convergence],
      layers: layers?.layers,
      multipliers: multipliers?.multipliers,
    };
    return withoutUndefined(result);
  }
}

function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
