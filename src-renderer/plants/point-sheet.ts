import type { CasePath } from '../../src-main/model/case';
import type { PlantDraft } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { eachRow, type Sheet, type SheetColumn } from '../editing/sheet';
import { type DraftPoint, type Measure, rateAt, setOutput, setRate } from './rates';
import { settingAt } from './settings';

export type CurveName = 'cost' | 'heat';

export interface CurveUnits {
  /** As in GJ/h. */
  total: string;
  /** As in kcal/kWh, and how much of the total a MWh one of them is. */
  rate: string;
  rateSize: number;
}

/** The points of a unit's or a mode's curve. The measure in which they are typed stands beside the MW, so that both paste together. */
export function pointSheet(owner: CasePath, name: CurveName, typedAs: Measure, units: CurveUnits): Sheet<PlantDraft> {
  function pointsOf(plant: PlantDraft): DraftPoint[] {
    const curve = settingAt(plant, owner)[name];
    return curve?.kind === 'points' ? curve.points : [];
  }
  const pointPath = (key: string) => (row: number) => [...owner, name, 'points', row, key];

  const rate = (measure: Measure, label: string, hint: string): SheetColumn<PlantDraft> => ({
    label,
    hint,
    unit: units.rate,
    width: 80,
    path: measure === typedAs ? pointPath('perHour') : undefined,
    read(plant, row) {
      const value = rateAt(pointsOf(plant), row, measure) / units.rateSize;
      return Number.isNaN(value) ? null : Number(value.toPrecision(7));
    },
    write: (plant, row, value) =>
      setRate(pointsOf(plant), row, measure, typeof value === 'number' ? value * units.rateSize : value),
  });
  const measures: Record<Measure, SheetColumn<PlantDraft>> = {
    total: { label: name === 'heat' ? 'Heat input' : 'Cost', unit: units.total, width: 80, path: pointPath('perHour') },
    average: rate('average', 'Average', 'The value an hour divided by the output'),
    incremental: rate(
      'incremental',
      'Incremental',
      'The slope from the point before. The first point takes its average.',
    ),
  };

  return {
    columns: [
      {
        label: 'Output',
        unit: 'MW',
        width: 80,
        path: pointPath('mw'),
        write: (plant, row, mw) => setOutput(pointsOf(plant), row, typedAs, mw),
      },
      ...new Set([measures[typedAs], ...Object.values(measures)]),
    ],
    rowCount: (plant) => pointsOf(plant).length,
    growth: {
      addRows: eachRow((plant) => pointsOf(plant).push({ mw: null, perHour: null })),
      mostRows: LIMITS.curvePoints,
      prompt: 'Type or paste',
    },
    removeRows: (plant, first, count) => pointsOf(plant).splice(first, count),
  };
}
