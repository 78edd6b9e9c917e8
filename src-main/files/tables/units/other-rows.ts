import { anyWord } from '../names';
import { quote } from '../reading';
import { cellAt, filledCells, textAt, type Row } from '../sheets/sheet';
import type { Table } from '../table';
import type { Field } from './fields';
import { isAmount, isBlank } from './measures/written';

const OTHER_PLANT =
  'hydro\\w*(?<!gen)|ror|wind|(on|off|[a-z]{2,3}shore)wind|solar|r?t?pv|photovoltaics?|csp|storage|batter(y|ies)|bess|phs|sync cond|condenser';
const namesOtherPlant = anyWord(OTHER_PLANT);
const IN_OTHER_WORDS =
  'wind(?!sor)\\w+|solar\\w+|solaire|eoli\\w+|(f|ph)otovolta\\w+|hydraul\\w+|idro\\w*|psh|psp|li ion|lithium\\w*|batteri[ae]\\w*|bateria\\w*|interconnect\\w+';
const namesOtherKind = anyWord(
  `${OTHER_PLANT}|[a-z]{2,3}wind|water|run of river|reservoir|pumped|tidal|wave|flywheels?|hes|res|ges|ruzgar|gunes|hidro\\w*|\\w*wasser\\w*|\\w*speicher|${IN_OTHER_WORDS}`,
);
/** The codes of Dispa-SET, the EIA and ENTSO-E. They are short, so they count only as a whole cell. */
const OTHER_CODES =
  /^(wton|wtof|phot|hdam|hphs|hror|bats|bevs|thms|scsp|p2gs|p2ht|win|wnd|sun|wat|mwh|hy|ps|wt|ws|ba|fw|b(1[012689]|25))$/i;

const isZero = (text: string) => /^0([.,]0*)?$/.test(text);

/** Why a row is no thermal unit, if it is none. */
export function reasonToLeaveOut(
  row: Row,
  table: Table,
  meanings: (Field | undefined)[],
  isPresent: boolean,
): string | undefined {
  const textOf = (field: Field) => textAt(row, meanings.indexOf(field));
  const hasNumbers = meanings.some((field, column) => field && field !== 'name' && isAmount(cellAt(row, column)));
  const isHeader = textOf('maxMw') === table.columns[meanings.indexOf('maxMw')];
  if (!hasNumbers && !isPresent && (filledCells(row).length <= 2 || isHeader))
    return `no values beside ${quote(filledCells(row)[0])}`;
  if (/^((grand|sub|plant) ?)?(totals?|sum|summe|toplam|gesamt):?$/i.test(String(filledCells(row)[0])))
    return 'a total';
  const kinds = meanings.flatMap((field, column) => (field === 'type' || field === 'fuel' ? textAt(row, column) : []));
  const other = kinds.find((kind) => namesOtherKind(kind) || OTHER_CODES.test(kind));
  if (other) return `not a thermal unit (${other})`;
  // A name such as "Solar 1" may be a gas turbine's, so it counts only where nothing else speaks of one.
  const isUnfired = (['minMw', 'heatRate'] as const).every((field) => isBlank(textOf(field)) || isZero(textOf(field)));
  if (!isPresent && kinds.every(isBlank) && isUnfired && namesOtherPlant(textOf('name')))
    return 'not a thermal unit, by its name';
  return isZero(textOf('maxMw')) ? 'a maximum output of 0' : undefined;
}
