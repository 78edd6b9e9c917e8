import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import type { PeriodTime } from '../../src-main/model/time';
import { editorWords } from '../editing/declared';
import { isNoNumber, type Sheet, type SheetColumn } from '../editing/sheet';
import { widthFor } from '../ui/grid/grid';
import { resizeHorizon } from './horizon';
import { seriesIn, type SeriesSpec, setSeriesValue, valueIn } from './series';

function seriesColumn(spec: SeriesSpec, currency: string): SheetColumn<ScenarioDraft> {
  const { unit, hint } = editorWords(spec.field, currency);
  return {
    label: spec.label,
    unit,
    hint,
    width: widthFor([spec.label], 72, 150),
    path: (row, scenario) => (Array.isArray(seriesIn(scenario, spec)) ? [...spec.path, row] : spec.path),
    read: (scenario, row) => valueIn(seriesIn(scenario, spec), row),
    write: (scenario, row, value) => setSeriesValue(scenario, spec, row, value),
    placeholder: (scenario, row) =>
      row === 0 && !Array.isArray(seriesIn(scenario, spec)) ? spec.whenEmpty : undefined,
  };
}

/** A row a period: its time, then a column for each series. */
export function forecastSheet(series: SeriesSpec[], times: PeriodTime[], currency: string): Sheet<ScenarioDraft> {
  const labels = times.map(({ label }) => label);
  return {
    columns: [
      {
        label: 'From',
        text: true,
        width: widthFor(labels, 52, 200),
        locked: () => true,
        read: (_, row) => labels[row],
      },
      ...series.map((spec) => seriesColumn(spec, currency)),
    ],
    rowCount: ({ demandMw }) => demandMw.length,
    isForeignTable({ row, column, texts }) {
      if (row > 0 || column > 1) return false;
      const [first] = texts;
      if (texts.length === 1) return first.length > series.length + 1;
      return column === 0 ? first[0] !== labels[0] : isNoNumber(first[0]);
    },
    growth: {
      addRows: (scenario, count) => resizeHorizon(scenario, scenario.demandMw.length + count),
      mostRows: LIMITS.periods,
    },
  };
}
