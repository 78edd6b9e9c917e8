import { InputError } from '../../model/basics/input-error';
import type { Case } from '../../model/case';
import { reviewDay } from '../../model/review/review-day';
import { keptPeriods } from '../../model/time/look-ahead';
import { found } from '../../store/errors';
import type { ArgumentOf } from '../contract';
import type { reviewCalls } from '../contract/reviews';
import { approvedRunOn, reviewedPlan } from '../desk/reviewed-plan';
import type { Context, Handlers } from '../handler';
import { renderAndSave } from './exports';

async function readAndReview(
  { plantId, day, bytes, choices }: ArgumentOf<'reviews.preview'>,
  { store, runJob }: Context,
) {
  const { runId, case: planned, plan } = reviewedPlan(store, plantId, day);
  const preview = await runJob('readMeters', [bytes, planned, choices, keptPeriods(planned.scenario)]);
  return { runId, preview, review: preview.readings && reviewDay(planned, plan, preview.readings) };
}

const gridOf = ({ scenario, plant }: Case) =>
  JSON.stringify([
    Date.parse(scenario.start ?? ''),
    scenario.periodMinutes,
    plant.units.map(({ name }) => name).sort(),
  ]);

export const reviewHandlers: Handlers<typeof reviewCalls> = {
  'reviews.get': ({ plantId, day }, { store }) => {
    const approvedRunId = approvedRunOn(store, store.plants.get(plantId).id, day)?.id ?? null;
    const stored = store.reviews.find(plantId, day);
    if (!stored) return { approvedRunId, record: null };
    const { readings, ...record } = stored;
    return { approvedRunId, record };
  },
  'reviews.preview': async (file, context) => {
    const { preview, review } = await readAndReview(file, context);
    return { ...preview, review };
  },
  'reviews.import': async (file, context) => {
    const { plantId, day, fileName } = file;
    const { runId, preview, review } = await readAndReview(file, context);
    if (!preview.readings || !review) throw new InputError(`${fileName}: ${preview.problem?.message}`);
    context.store.reviews.save({ plantId, day, runId, fileName, readings: preview.readings, review });
  },
  'reviews.renew': ({ plantId, day }, { store }) => {
    const { readings, fileName, review } = found(store.reviews.find(plantId, day), 'review');
    const { runId, case: planned, plan } = reviewedPlan(store, plantId, day);
    if (gridOf(planned) !== gridOf(review.hindsightCase))
      throw new InputError('The approved plan has other units or periods now. Import the meters again.');
    store.reviews.save({ plantId, day, runId, fileName, readings, review: reviewDay(planned, plan, readings) });
  },
  'reviews.solve': async ({ plantId, day }, context) => {
    const record = found(context.store.reviews.find(plantId, day), 'review');
    const hindsight = await context.hindsight.solve(record.review.hindsightCase);
    context.store.reviews.addHindsight(record, hindsight);
  },
  'reviews.remove': ({ plantId, day }, { store }) => store.reviews.remove(plantId, day),
  'reviews.days': ({ plantId }, { store }) => store.reviews.days(store.plants.get(plantId).id),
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
