import { largest } from '../collections';
import { quote } from '../reading';
import { familyOf, quantityOf, type Field } from './fields';
import { parseMeasure, type Measure } from './measures/grammar';
import { QUANTITIES, type Quantity } from './measures/quantities';
import type { UnitSheet } from './unit-sheet';

const HEAT_QUANTITIES: Quantity[] = ['heatRate', 'hourlyHeat', 'squareHeat', 'startHeat', 'fuelPrice'];
/** No fuel costs more dollars for an MMBtu, so a larger price is for a ton or a barrel. */
const DEAREST_MMBTU = 30;
/** No unit ramps faster in a minute, so a larger figure is for an hour. */
const FASTEST_IN_A_MINUTE = { share: 0.25, mw: 60 };
/** Most thermal units have a minimum far above this share of their maximum. */
const LOW_MINIMUM_SHARE = 0.15;

/** The one measure that the values allow under a name that states none. */
export function impliedMeasure(sheet: UnitSheet, field: Field, said: Measure): string | undefined {
  const quantity = quantityOf(field);
  const values = sheet.familyValues(field);
  const most = largest(values);
  const [first] = QUANTITIES[quantity].usual;
  const isPoint = familyOf(field) !== field;
  const subject = isPoint ? 'The points of the heat curves state' : `${quote(sheet.name(field))} states`;
  const told = (measure: string | undefined, choice: 'measure' | 'rampUnit' | 'heatRateUnit' = 'measure') => {
    if (measure)
      sheet.reading.note(`${subject} no measure, and ${isPoint ? 'are' : 'is'} taken as ${measure}.`, choice);
    return measure;
  };
  const warned = (measure: string, doubt: string, choice: 'measure' | 'rampUnit' = 'measure') => {
    const message = `${subject} no measure, and is taken as ${measure}. ${doubt}`;
    sheet.assumptions.set(field, { message, choice });
    return measure;
  };
  if (values.every((value) => value === 0) || quantity === 'power') return first;
  const ratios = () =>
    sheet.rows.map((row) => (sheet.number(row, field) ?? NaN) / sheet.maxMw(row)).filter((ratio) => ratio > 0);
  const heat = () => heatMeasureBeside(sheet, field);
  switch (quantity) {
    case 'partLoad': {
      // A start limit of 1 is the usual way to write none, but a minimum of 1 is a MW.
      const areSmall = most <= 1 && (field !== 'minMw' || values.some((value) => !Number.isInteger(value)));
      const mayBeShares = areSmall && ratios().some((ratio) => ratio < most / 5 || (most < 1 && ratio < most));
      const mayBePercent = field === 'minMw' && most <= 100 && ratios().filter((ratio) => ratio > 1).length > 1;
      if (mayBeShares || mayBePercent) return undefined;
      const looksLikePercent =
        field === 'minMw' &&
        values.every((value) => value >= 20 && value <= 100) &&
        ratios().every((ratio) => ratio < LOW_MINIMUM_SHARE);
      return looksLikePercent ? warned('MW', 'Its values are low for that, and may be percentages.') : 'MW';
    }
    case 'ramp': {
      const [term, ...others] = said.terms;
      if (most <= 1 || others.length > 0) return undefined;
      if (term?.kind === 'time' && term.exponent < 0)
        return term.size === 1 ? 'MW/h' : term.size === 1 / 60 ? 'MW/min' : undefined;
      const sorted = ratios().sort((a, b) => a - b);
      const isHourly =
        sorted[Math.floor(sorted.length / 2)] >= 0.1 && (!term || (term.kind === 'power' && term.size === 1));
      const mayBeByMinute = most <= FASTEST_IN_A_MINUTE.mw && largest(sorted) <= FASTEST_IN_A_MINUTE.share;
      return isHourly && !mayBeByMinute ? warned('MW/h', 'No unit ramps so fast in a minute.', 'rampUnit') : undefined;
    }
    case 'time': {
      const mayBeMinutes = field.startsWith('min') && most >= 120 && values.every((value) => value % 15 === 0);
      return mayBeMinutes ? undefined : 'h';
    }
    case 'efficiency':
      return most > 1.5 ? '%' : 'share';
    case 'heatRate': {
      // kJ and Btu are only 5% apart, so the size alone cannot tell them.
      if (most >= 1500 && most < 5000) return told('kcal/kWh', 'heatRateUnit');
      const [small, large] =
        heat() === 'GJ' ? ['GJ/MWh', 'kJ/kWh'] : heat() === 'MMBtu' ? ['MMBtu/MWh', 'Btu/kWh'] : [];
      return told(most >= 5000 ? large : most > 4 && most < 100 ? small : undefined, 'heatRateUnit');
    }
    case 'hourlyHeat':
      return told(heat() && `${heat()}/h`);
    case 'squareHeat':
      return told(heat() && `${heat()}/MW²h`);
    case 'startHeat':
      return told(heat());
    case 'fuelPrice':
      // Where heat is in joules, fuel is as often priced by the MWh or the tonne.
      if (heat() !== 'MMBtu' || most > DEAREST_MMBTU) return undefined;
      return warned('per MMBtu', 'The other columns count heat in Btu.');
    default:
      return undefined;
  }
}

/** Whether the table's other columns count heat in joules or in Btu, where they agree. */
function heatMeasureBeside(sheet: UnitSheet, field: Field): 'GJ' | 'MMBtu' | undefined {
  const sizes = HEAT_QUANTITIES.flatMap((quantity) => sheet.fieldsOf(quantity))
    .filter((other) => other !== field)
    .flatMap((other) => sheet.measures.said(other).terms.filter(({ kind }) => kind === 'heat'))
    .map(({ size }) => size);
  const areMultiplesOf = (name: string) => {
    const [{ size: base }] = parseMeasure(name).terms;
    return sizes.length > 0 && sizes.every((size) => /^1\.0+e/.test((size / base).toExponential(6)));
  };
  return (['GJ', 'MMBtu'] as const).find(areMultiplesOf);
}
