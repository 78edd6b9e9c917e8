import { readCaseFile } from '../../files/case-file';
import { readPlanFile } from '../../files/plan-file';
import { InputError } from '../../model/basics/input-error';
import type { Case } from '../../model/case';
import { checkPlan } from '../../model/checker';
import { isKeptPart, keptCase } from '../../model/plan/kept';
import type { RuleBreak } from '../../model/review/breaks';
import { figuresOf } from '../../model/review/figures';
import { findHindsight, type Hindsight } from '../../model/review/hindsight';
import type { Unforeseen } from '../../model/review/legs';
import { reviewDay, type DayReview } from '../../model/review/review-day';
import { costRows, describeDelivery, describeHindsight, OUTPUT_COLUMNS, outputRows } from '../../model/review/words';
import { findPeriod } from '../../model/time/find-period';
import { keptPeriods, withoutLookAhead } from '../../model/time/look-ahead';
import { countOf, quote } from '../../model/words';
import { nearestHint } from '../../model/words/nearest';
import { startSolve } from '../../solver/host/supervisor';
import { WIDTH } from './import-output';
import { metersAsFlagged } from './meter-flags';
import type { ReviewFlags } from './review-command';
import { solveOptionsOf } from './solve-flags';
import { printJson, printMessage, printText } from './terminal';
import { textTable } from './text-table';

function reviewText(review: DayReview, hindsight: Hindsight): string {
  const { breaks, withinTolerance, assumptions } = review;
  const [outputs, costs] = [outputRows(review, hindsight), costRows(review, hindsight)];
  const list = (title: string, lines: string[]) => (lines.length > 0 ? [title, ...lines].join('\n  ') : []);
  const lineOf = ({ rule, when, message }: RuleBreak) => `${rule}, ${when}: ${message}`;
  return [
    textTable(
      [{ title: 'Cost', cells: costs.map(([label]) => label), align: 'left' }],
      ['Plan', 'Actual', 'Hindsight'].map((title, at) => ({ title, cells: costs.map((row) => row[at + 1]) })),
      WIDTH,
    ),
    [describeHindsight(review, hindsight), ...review.foresight, describeDelivery(review)].join('\n'),
    textTable(
      [{ title: 'Unit', cells: outputs.map(({ name }) => name), align: 'left' }],
      OUTPUT_COLUMNS.map(([title, text]) => ({ title, cells: outputs.map(text) })),
      WIDTH,
    ),
    breaks.length === 0
      ? 'The actual broke no rule.'
      : list(`The actual broke ${countOf(breaks.length, 'rule')}:`, breaks.map(lineOf)),
    list("Within the meters' tolerance:", withinTolerance.map(lineOf)),
    list('Assumed:', assumptions),
  ]
    .flat()
    .join('\n\n');
}

function tripIn(text: string, { plant, scenario }: Case): Unforeseen {
  const [, unit, moment] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!unit) throw new InputError(`--trip takes a unit and a time or period, as in GT1=14:00, and not ${quote(text)}.`);
  const names = plant.units.map(({ name }) => name);
  if (!names.includes(unit)) throw new InputError(`The plant has no unit ${quote(unit)}${nearestHint(unit, names)}.`);
  const from = findPeriod(withoutLookAhead(scenario), moment);
  return { window: { unit, kind: 'off', from, to: scenario.demandMw.length }, knownFrom: from };
}

/** A review that finds broken rules has still done its work, so it ends with 0. */
export async function printReview(casePath: string, planPath: string, actualPath: string, flags: ReviewFlags) {
  const whole = await readCaseFile(casePath);
  const plan = await readPlanFile(planPath, whole);
  const planned = isKeptPart(whole, plan) ? keptCase(whole) : whole;
  const faults = checkPlan(planned, plan).findings;
  if (faults.some(({ rule }) => rule === 'shape')) {
    const misfits = faults.map(({ message }) => ({ path: [], message }));
    throw InputError.fromFaults(`${planPath} is not a plan for ${casePath}:`, misfits);
  }
  if (faults.length > 0) printMessage(`Warning: the plan itself is not valid. ${faults[0].message}`);

  const trips = (flags.trip ?? []).map((text) => tripIn(text, planned));
  const readings = await metersAsFlagged(actualPath, planned, flags, keptPeriods(planned.scenario));
  const review = reviewDay(planned, plan, readings, trips);
  const options = solveOptionsOf(flags);
  const hindsight = await findHindsight(review, (turnedOut) => startSolve({ case: turnedOut, options }, {}).result);
  if (!flags.json) return printText(reviewText(review, hindsight));
  const { hindsightCase, ...shown } = review;
  const { planCost, actualCost, hindsightCost, avoidableCost } = figuresOf(review, hindsight);
  const { currency } = hindsightCase.plant;
  printJson({
    format: 'stoker-review',
    version: 1,
    currency,
    planCost,
    actualCost,
    hindsightCost,
    avoidableCost,
    ...shown,
    hindsight,
  });
}
