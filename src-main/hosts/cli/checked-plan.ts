import { InputError } from '../../model/basics/input-error';
import type { Case } from '../../model/case';
import { checkPlan } from '../../model/checker';
import { checkShape } from '../../model/checker/shape';
import { isKeptPart, keptCase, withStartsShown } from '../../model/plan/kept';

/**
 * A plan file beside what the checker says of it. A schedule that ends where the look-ahead begins is held to that
 * part of the case, which is `checked`. Throws InputError for a plan of another case.
 */
export async function checkPlanFile(planPath: string, given: Case, casePath: string) {
  const { readPlanFile } = await import('../../files/plan-file');
  const saved = await readPlanFile(planPath, given);
  const isPart = isKeptPart(given, saved);
  const checked = isPart ? keptCase(given) : given;
  const misfits = checkShape(checked, saved).map(({ message }) => ({ path: [], message }));
  if (misfits.length > 0) throw InputError.fromFaults(`${planPath} is not a plan for ${casePath}:`, misfits);
  const plan = isPart ? withStartsShown(given, saved) : saved;
  return { checked, plan, isPart, statedCost: saved.cost, ...checkPlan(checked, plan) };
}
