import type { FmsgStep } from '../../../model/result';
import type { FmsgSettings } from '../../../model/options/solve-options';
import { dot, norm } from '../../math/vectors';

/** An element of S, seen through f₀ and f. */
export interface Point {
  objective: number;
  f: Float64Array;
}

/** Step 3's question: is there an x in S with L(x, v, c) ≤ H? */
export interface Question {
  H: number;
  v: Float64Array;
  c: number;
  k: number;
  /** False once l(k) has passed M: then only a point with f(x) = 0 will do. */
  mayUpdate: boolean;
}

export type Answer =
  | { kind: 'point'; by: string; point: Point }
  /** f(x) = 0, verified by the caller's own means. */
  | { kind: 'feasible'; by: string; objective: number }
  | { kind: 'none-proved' | 'none-found'; by: string };

export interface FmsgProblem {
  dimension: number;
  answer(question: Question): Promise<Answer> | Answer;
  /** Takes the place of Δ < ε₂, which proves nothing, and which Step 6 never tests. */
  isFinished(): boolean;
}

/** Long enough that a sensible first level never meets it, so that such runs follow the paper to the letter. */
const PATIENT_LEVELS = 20;

/** (3.1) */
export function sharpLagrangian({ objective, f }: Point, v: Float64Array, c: number): number {
  return objective + c * norm(f) - dot(v, f);
}

/** Steps 1 to 6 of Filik and Kurban (2010). Every level starts from v = 0 and c = l(1). */
export async function runFmsg(
  problem: FmsgProblem,
  settings: FmsgSettings,
  record: (step: FmsgStep) => void,
): Promise<void> {
  const { alpha, lSlope, lLimit } = settings;
  // Step 1
  let H = settings.firstLevel;
  let delta = settings.firstDelta;
  let failed = 0; // the paper's t
  let succeeded = 0; // the paper's q
  for (let n = 1; !problem.isFinished(); n++) {
    // Not in the paper: a first level far from the optimum, with a small Δ, would otherwise crawl.
    if (n > PATIENT_LEVELS && (failed === 0 || succeeded === 0)) delta *= 2;
    // Step 2
    let v: Float64Array = new Float64Array(problem.dimension);
    let c = lSlope;
    for (let k = 1; ; k++) {
      // Step 3
      const l = k * lSlope;
      const answer = await problem.answer({ H, v, c, k, mayUpdate: l <= lLimit });
      const asked = { n, k, H, delta, c, by: answer.by };
      if (answer.kind === 'feasible') {
        // Step 5
        record({ ...asked, outcome: 'feasible', L: answer.objective, violation: 0 });
        succeeded++;
        if (failed > 0) delta /= 2;
        H = Math.min(answer.objective, H - delta);
        break;
      }
      if (answer.kind !== 'point') {
        // Step 6
        record({ ...asked, outcome: answer.kind });
        failed++;
        if (succeeded > 0) delta /= 2;
        H += delta;
        break;
      }
      // Step 4
      const { f } = answer.point;
      const L = sharpLagrangian(answer.point, v, c);
      const violation = norm(f);
      const { step, cBar } = stepSize(settings, H - L, c, violation, l + norm(v) - c);
      const next = v.map((value, i) => value - alpha * step * f[i]); // (3.5)
      record({
        ...asked,
        outcome: 'update',
        L,
        violation,
        step,
        cBar,
        l,
        vNorm: norm(v),
        nextVNorm: norm(next),
        vDotF: dot(v, f),
      });
      v = next;
      c += (1 + alpha) * step * violation; // (3.5)
    }
  }
}

/**
 * s_k by (3.6) or (3.7). (3.8) asks that s_k·‖f‖ exceed `leastRise`. Where the formula falls short of that, (3.7)
 * takes a larger c̄, and (3.6) gives way.
 */
function stepSize(settings: FmsgSettings, room: number, c: number, violation: number, leastRise: number) {
  const { alpha, stepFactor } = settings;
  const divisor = (alpha ** 2 + (1 + alpha) ** 2) * violation ** 2;
  const leastStep = (1.001 * leastRise) / violation;
  const fromRoom = stepFactor * alpha * room;
  if (settings.stepRule === '3.6') return { step: Math.max(fromRoom / divisor, leastStep, Number.EPSILON) };
  const cBar = Math.max(settings.cBar, c + settings.lSlope, c + (leastStep * divisor - fromRoom) / violation);
  return { step: (fromRoom + (cBar - c) * violation) / divisor, cBar };
}
