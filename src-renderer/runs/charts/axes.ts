import type { ChartDataset, Point } from 'chart.js';

export function titledAxis(text: string, display = true) {
  return { type: 'linear', title: { display, text }, ticks: { maxTicksLimit: 7, includeBounds: false } } as const;
}

export type Line = ChartDataset<'line', Point[]>;

export function line(label: string, color: string, data: Point[], style: Partial<Line> = {}): Line {
  return { label, data, borderColor: color, backgroundColor: color, pointBorderWidth: 2, ...style };
}
