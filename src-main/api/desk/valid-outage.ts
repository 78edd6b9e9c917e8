import { InputError } from '../../model/basics/input-error';
import type { PlantDraft } from '../../model/case/draft';
import type { OutageTerms } from '../../model/desk/outages';
import { WINDOW_KINDS } from '../../model/features/thermal/state-fields';
import { startOf } from '../../model/time';
import { formatMw, formatNumber, quote } from '../../model/words';

/** Each fault has the key of the term at fault as its path. */
export function validOutage(terms: OutageTerms, plant: PlantDraft): OutageTerms {
  const { kind, mw, startsAt, endsAt, timeZone } = terms;
  const refuse = (key: keyof OutageTerms, message: string) => new InputError(message, [{ path: [key], message }]);
  const unit = plant.units.find(({ name }) => name === terms.unit);
  if (!unit) throw refuse('unit', `${quote(terms.unit)} is not among the plant's units.`);
  if (!startOf({ start: startsAt, timeZone })) {
    throw refuse('timeZone', `The time zone ${quote(timeZone)} is not known; write it like "Europe/Berlin".`);
  }
  if (endsAt !== null && Date.parse(endsAt) <= Date.parse(startsAt)) {
    throw refuse('endsAt', 'The end must come after the start.');
  }
  if (kind === 'off' || kind === 'on') return { ...terms, mw: null };

  if (mw === null) throw refuse('mw', `A ${WINDOW_KINDS[kind].label} needs its MW.`);
  const [minMw, maxMw] = [Number(unit.minMw ?? NaN), Number(unit.maxMw ?? NaN)];
  if (mw > maxMw || (kind === 'fixed' && mw < minMw)) {
    const range = `${formatNumber(minMw, 4)} to ${formatMw(maxMw)}`;
    throw refuse('mw', `${formatMw(mw)} is outside the range of ${unit.name}, ${range}.`);
  }
  return terms;
}
