import type { ChartDataset, Point, Scale } from 'chart.js';
import { formatNumber } from '../../../src-main/model/words';

export function titledAxis(text: string, display = true) {
  return { type: 'linear', title: { display, text }, ticks: { maxTicksLimit: 7, includeBounds: false } } as const;
}

/** An axis labelled at these evenly spaced values. Round ticks would leave one close under the label of its end. */
export function axisOfValues(text: string, values: number[]) {
  return {
    ...titledAxis(text),
    bounds: 'data',
    afterBuildTicks: (scale: Scale) => (scale.ticks = values.map((value) => ({ value }))),
    ticks: { maxRotation: 0, autoSkipPadding: 16, callback: (value: number | string) => formatNumber(Number(value)) },
  } as const;
}

export type Line = ChartDataset<'line', Point[]>;

export function line(label: string, color: string, data: Point[], style: Partial<Line> = {}): Line {
  return { label, data, borderColor: color, backgroundColor: color, pointBorderWidth: 2, ...style };
}
