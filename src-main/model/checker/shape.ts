import { valueAt } from '../basics/partly';
import type { Case } from '../case';
import { checkModeShape } from '../features/thermal/mode-shape';
import type { Plan } from '../plan';
import { isList, mayBeLeftOut, PLAN_PARTS, type PlanPart } from '../plan/parts';
import { countOf } from '../words';
import type { Finding } from '../declarations/finding';

const isSwitchState = (value: unknown) => value === 0 || value === 1;

/** Whether the plan fits the case at all: the same names, and one finite number a period. */
export function checkShape(planned: Case, plan: Plan): Finding[] {
  if (!Array.isArray(plan.units)) return [{ rule: 'shape', message: 'The plan lists no units.' }];
  const periods = planned.scenario.demandMw.length;
  const misnamed = checkNames('unit', planned.plant.units, plan.units);
  const findings: Finding[] = [];

  const checkRow = (
    what: string,
    row: unknown,
    isValid: (value: unknown) => boolean,
    wanted: string,
    unit?: string,
  ) => {
    const length = Array.isArray(row) ? row.length : 0;
    if (!Array.isArray(row) || length !== periods) {
      const message = `The plan has ${countOf(length, 'value')} for ${what}, but the case has ${countOf(periods, 'period')}.`;
      findings.push({ rule: 'shape', unit, message });
      return;
    }
    const period = row.findIndex((value) => !isValid(value)) + 1;
    if (period > 0)
      findings.push({ rule: 'shape', unit, period, message: `Period ${period}: ${what} is not ${wanted}.` });
  };

  for (const { name, on } of plan.units) checkRow(`the state of ${name}`, on, isSwitchState, '0 or 1', name);
  for (const { name, mw } of plan.units) checkRow(`the output of ${name}`, mw, Number.isFinite, 'a number', name);
  const units = new Map(planned.plant.units.map((unit) => [unit.name, unit]));
  for (const schedule of plan.units) {
    const unit = units.get(schedule.name);
    if (unit) findings.push(...checkModeShape(unit, schedule, periods));
  }

  function checkParts(parts: PlanPart[], holder: unknown, owners: string[]): void {
    for (const part of parts) {
      const held = valueAt(holder, [part.key]);
      if (!isList(part)) {
        if (held || !mayBeLeftOut(part))
          checkRow(part.words(owners.join(', ')), held, Number.isFinite, 'a number', owners.at(-1));
      } else if (Array.isArray(held)) {
        const known = part.anyOf?.(planned) ?? part.entriesIn(planned, owners) ?? [];
        misnamed.push(...checkNames(part.noun, known, held, !part.anyOf));
        for (const entry of held) checkParts(part.parts, entry, [...owners, entry.name]);
      } else if (held) misnamed.push({ rule: 'shape', message: `The plan's "${part.key}" is not a list.` });
    }
  }
  checkParts(PLAN_PARTS, plan, []);
  return [...misnamed, ...findings];
}

function checkNames(kind: string, inCase: { name: string }[], inPlan: { name: string }[], needsAll = true): Finding[] {
  const findings: Finding[] = [];
  const report = (unit: string, message: string) => findings.push({ rule: 'shape', unit, message });
  const known = new Set(inCase.map(({ name }) => name));
  const seen = new Set<string>();
  for (const { name } of inPlan) {
    if (!known.has(name)) report(name, `The plan lists the ${kind} "${name}", which the case does not have.`);
    else if (seen.has(name)) report(name, `The plan lists the ${kind} "${name}" twice.`);
    seen.add(name);
  }
  for (const name of known) if (needsAll && !seen.has(name)) report(name, `The plan leaves out the ${kind} "${name}".`);
  return findings;
}
