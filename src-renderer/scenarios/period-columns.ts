import type { ScenarioDraft } from '../../src-main/model/case/draft';
import type { PeriodTime } from '../../src-main/model/time';
import { shownColumn } from '../editing/columns';
import { editorWords } from '../editing/declared';
import { draftValue, setDraftValue } from '../editing/paths';
import { readCell, type Sheet, type SheetColumn, writeCell } from '../editing/sheet';
import { widthFor } from '../ui/grid/grid';
import { seriesIn, type SeriesSpec, setSeriesValue, valueIn } from './series';

type Column = SheetColumn<ScenarioDraft>;

/** A heading may break before its last word, so that more columns fit the screen. */
const headingLines = (label: string) => label.split(/ (?=\S+$)/);

export function seriesColumn(spec: SeriesSpec, currency: string): Column {
  const { unit, hint } = editorWords(spec.field, currency);
  return {
    label: spec.label,
    unit,
    hint,
    width: widthFor([...headingLines(spec.label), unit ?? ''], 64, 142) + 8,
    path: (row, scenario) => (Array.isArray(seriesIn(scenario, spec)) ? [...spec.path, row] : spec.path),
    read: (scenario, row) => valueIn(seriesIn(scenario, spec), row),
    write: (scenario, row, value) => setSeriesValue(scenario, spec, row, value),
    writeAlone(scenario, row, value) {
      const fills =
        !!spec.field.editor?.fillsDown && row === 0 && value !== null && (seriesIn(scenario, spec) ?? null) === null;
      if (fills) setDraftValue(scenario, spec.path, value);
      return fills;
    },
    placeholder: (scenario, row) =>
      row === 0 && !Array.isArray(seriesIn(scenario, spec)) ? spec.whenEmpty : undefined,
  };
}

/** A row a period: its time, then these columns. */
export function periodSheet(times: PeriodTime[], columns: Column[]): Sheet<ScenarioDraft> {
  const labels = times.map(({ label }) => label);
  return {
    columns: [
      shownColumn({ label: 'From', text: true, width: widthFor(labels, 52, 200) }, (_, row) => labels[row]),
      ...columns,
    ],
    isShaded: (row) => !!times[row]?.isLookAhead,
    rowCount: ({ demandMw }) => demandMw.length,
  };
}

const BY_PERIOD = 'by period';

/** A column that takes a series as one number for all periods. One with a value a period says so, until it is typed over. */
export function flatColumn(column: Column): Column {
  function isByPeriod(scenario: ScenarioDraft, row: number): boolean {
    const path = column.path?.(row, scenario);
    return !!path && Array.isArray(draftValue(scenario, path));
  }
  return {
    ...column,
    path: (row, scenario) => (isByPeriod(scenario, row) ? undefined : column.path?.(row, scenario)),
    read: (scenario, row) => (isByPeriod(scenario, row) ? BY_PERIOD : readCell(scenario, column, row)),
    write: (scenario, row, value) =>
      value === BY_PERIOD ? isByPeriod(scenario, row) : writeCell(scenario, column, row, value),
  };
}
