import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../model/basics/input-error';
import type { Case } from '../../model/case';
import { addDays, daysBetween } from '../../model/desk/days';
import { reviewDay } from '../../model/review/review-day';
import { keptPeriods } from '../../model/time/look-ahead';
import { found } from '../../store/errors';
import type { DaySpan } from '../../store/records';
import { ALL_DAYS, type ReviewRecord } from '../../store/reviews';
import type { Store } from '../../store/store';
import type { ArgumentOf } from '../contract';
import type { reviewCalls } from '../contract/reviews';
import { approvedRunOn, reviewedPlan } from '../desk/reviewed-plan';
import type { Context, Handlers } from '../handler';
import { renderAndSave } from './exports';

/** A gap in a file's first days must not bar its others. */
const MOST_DAYS_TRIED = 3;

async function readAndReview(
  { plantId, day, bytes, choices }: ArgumentOf<'reviews.import'>,
  { store, runJob }: Context,
) {
  const { runId, case: planned, plan, unforeseen } = reviewedPlan(store, plantId, day);
  const preview = await runJob('readMeters', [bytes, planned, choices, keptPeriods(planned.scenario)]);
  return { day, runId, preview, review: preview.readings && reviewDay(planned, plan, preview.readings, unforeseen) };
}

/** The earliest first. */
function approvedDays(store: Store, plantId: number, span: DaySpan): string[] {
  const days = store.runs
    .approvedOn(plantId, span)
    .flatMap(({ day, lastDay }) => Array.from({ length: daysBetween(day, lastDay) + 1 }, (_, at) => addDays(day, at)));
  return [...new Set(days)].filter((day) => span.day <= day && day <= span.lastDay).sort();
}

const gridOf = ({ scenario, plant }: Case) =>
  JSON.stringify([
    Date.parse(scenario.start ?? ''),
    scenario.periodMinutes,
    plant.units.map(({ name }) => name).sort(),
  ]);

/** The stored meters against what is approved and entered now. Undefined where that has other units or periods. */
function reviewedAgain(store: Store, { plantId, day, readings, review }: ReviewRecord) {
  const { runId, case: planned, plan, unforeseen } = reviewedPlan(store, plantId, day);
  const fits = gridOf(planned) === gridOf(review.hindsightCase);
  return fits ? { runId, review: reviewDay(planned, plan, readings, unforeseen) } : undefined;
}

function hasOtherOutages(store: Store, record: ReviewRecord): boolean {
  const windowsOf = ({ review }: Pick<ReviewRecord, 'review'>) => review.hindsightCase.scenario.windows ?? [];
  return !isDeepStrictEqual(windowsOf(record), windowsOf(reviewedAgain(store, record) ?? record));
}

export const reviewHandlers: Handlers<typeof reviewCalls> = {
  'reviews.get': ({ plantId, day }, { store, hindsight }) => {
    const approvedRunId = approvedRunOn(store, store.plants.get(plantId).id, day)?.id ?? null;
    const stored = store.reviews.find(plantId, day);
    if (!stored) return { approvedRunId, record: null, isSolving: false, hasOtherOutages: false };
    const { readings, ...record } = stored;
    return {
      approvedRunId,
      record,
      isSolving: hindsight.isSolving(record.id),
      hasOtherOutages: record.runId === approvedRunId && hasOtherOutages(store, stored),
    };
  },
  'reviews.preview': async (file, context) => {
    const { store } = context;
    const { plantId } = file;
    const tried =
      file.day ??
      store.runs
        .approvedOn(plantId, ALL_DAYS)
        .map(({ day }) => day)
        .sort()
        .at(-1);
    if (!tried) throw new InputError('No day has an approved plan to set the meters against.');
    const first = await readAndReview({ ...file, day: tried }, context);
    const { fileDays } = first.preview;
    const days = fileDays ? approvedDays(store, plantId, fileDays) : [];
    const reviewed = new Set(fileDays && store.reviews.days(plantId, fileDays).map((each) => each.day));
    const candidates = file.day ? [] : [...days].sort((a, b) => Number(reviewed.has(a)) - Number(reviewed.has(b)));
    let shown = first;
    for (const candidate of candidates.slice(0, MOST_DAYS_TRIED)) {
      shown = candidate === tried ? first : await readAndReview({ ...file, day: candidate }, context);
      if (shown.review) break;
    }
    const { day, preview, review } = shown;
    const otherDays = days
      .filter((other) => other !== day)
      .map((other) => ({ day: other, isReviewed: reviewed.has(other) }));
    return { ...preview, day, review, replaces: store.reviews.find(plantId, day)?.fileName, otherDays };
  },
  'reviews.import': async (file, context) => {
    const { plantId, day, fileName } = file;
    const { runId, preview, review } = await readAndReview(file, context);
    if (!preview.readings || !review) throw new InputError(`${fileName}: ${preview.problem?.message}`);
    context.store.reviews.save({ plantId, day, runId, fileName, readings: preview.readings, review });
    context.emit('reviews.changed', { plantId });
  },
  'reviews.renew': ({ plantId, day }, { store, emit }) => {
    const record = found(store.reviews.find(plantId, day), 'review');
    const again = reviewedAgain(store, record);
    if (!again) throw new InputError('The approved plan has other units or periods now. Import the meters again.');
    store.reviews.save({ plantId, day, fileName: record.fileName, readings: record.readings, ...again });
    emit('reviews.changed', { plantId });
  },
  'reviews.solve': async ({ plantId, day }, context) => {
    const record = found(context.store.reviews.find(plantId, day), 'review');
    const solved = context.hindsight.solve(record, (hindsight) =>
      context.store.reviews.addHindsight(record, hindsight),
    );
    context.emit('reviews.changed', { plantId });
    await solved.finally(() => context.emit('reviews.changed', { plantId }));
  },
  'reviews.stop': ({ plantId }, { hindsight }) => hindsight.stop(plantId),
  'reviews.remove': ({ plantId, day }, { store, emit }) => {
    store.reviews.remove(plantId, day);
    emit('reviews.changed', { plantId });
  },
  'reviews.days': ({ plantId }, { store, hindsight }) =>
    store.reviews.days(store.plants.get(plantId).id).map((day) => ({
      ...day,
      isSolving: hindsight.isSolving(day.id),
      isOutdated: approvedRunOn(store, plantId, day.day)?.id !== day.runId,
    })),
  'reviews.export': ({ plantId, rows, format, ...options }, context) => {
    const { name } = context.store.plants.get(plantId);
    const fileName = `${[...name].slice(0, 60).join('')} review by ${rows.slice(0, -1)}.${format}`;
    const file = { fileName, kind: format === 'csv' ? 'CSV table' : 'Excel workbook' };
    return renderAndSave(
      context,
      'renderReviews',
      [name, context.store.reviews.days(plantId), rows, format, options],
      file,
    );
  },
};
