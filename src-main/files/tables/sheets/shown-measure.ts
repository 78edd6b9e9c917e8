import { isNumeric } from '../numbers';
import { isMeasure, parseMeasure } from '../units/measures/grammar';

const LONGEST_CODE = 255;

/** A measure that a number format writes after the number, as `0.0" kW"` does. */
export interface ShownMeasure {
  label: string;
  /** Each comma that ends the digits shows thousands. */
  divisor: number;
}

/** Money and hours are left as plain numbers, since they change no value and an hour may be a time of day. */
export function shownMeasureOf(code = ''): ShownMeasure | undefined {
  const [, commas, after = ''] =
    /^(?:\[[^\]]*\])*[#0?,. ]*[#0?](,*)((?:"[^"]*"|\\.|[ €$£/])+)(?:_.)?(?:;|$)/.exec(code.slice(0, LONGEST_CODE)) ??
    [];
  const label = after.replace(/["\\]/g, '').trim();
  const measure = parseMeasure(label);
  const isUsual = measure.terms.every(({ kind, size }) => size === 1 && ['power', 'energy', 'time'].includes(kind));
  // A rare spelling of MW or of a price a MWh, as `zł/MWh`, must not make text of a number.
  const isIdle = measure.terms.length === 0 || (isUsual && !commas && !isNumeric(`1 ${label}`));
  const saysMore = isMeasure(measure) && !isIdle && !/^(h|hrs?|hours?|k)$/i.test(label);
  return saysMore || /^° ?[CF]$/.test(label) ? { label, divisor: 1000 ** commas.length } : undefined;
}

/** The cell as it is shown. A fourth decimal keeps its point from passing for a mark of thousands. */
export function withShownMeasure(value: number, { label, divisor }: ShownMeasure): string {
  return `${String(Number((value / divisor).toPrecision(14))).replace(/\.\d{3}$/, '$&0')} ${label}`;
}
