import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import type { PeriodTime } from '../../src-main/model/time';
import { looksAhead } from '../../src-main/model/time/look-ahead';
import { isNoNumber, type Sheet } from '../editing/sheet';
import { resizeHorizon } from './horizon';
import { periodSheet, seriesColumn } from './period-columns';
import type { SeriesSpec } from './series';

/** A column for each series. A longer paste lengthens the horizon, or its look-ahead if it has one. */
export function forecastSheet(series: SeriesSpec[], times: PeriodTime[], currency: string): Sheet<ScenarioDraft> {
  return {
    ...periodSheet(
      times,
      series.map((spec) => seriesColumn(spec, currency)),
    ),
    isForeignTable({ row, column, texts }) {
      if (row > 0 || column > 1) return false;
      const [first] = texts;
      if (texts.length === 1) return first.length > series.length + 1;
      return column === 0 ? first[0] !== times[0]?.label : isNoNumber(first[0]);
    },
    growth: {
      addRows(scenario, count) {
        if (looksAhead(scenario)) scenario.lookAheadPeriods = Number(scenario.lookAheadPeriods) + count;
        resizeHorizon(scenario, scenario.demandMw.length + count);
      },
      mostRows: LIMITS.periods,
    },
  };
}
