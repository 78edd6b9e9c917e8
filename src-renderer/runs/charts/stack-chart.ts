import { floorUnder, type Layer, type PowerStack } from '../../../src-main/charts/dispatch-layers';
import { token } from '../../ui/theme';
import type { TimeAxis } from '../tables/time-axis';
import { line } from './axes';
import { levels, periodChart } from './period-chart';

function areas(layers: Layer[], stack: string) {
  return layers.map(({ label, color, values }, index) =>
    line(label, color, levels(values), {
      fill: index === 0 ? 'origin' : '-1',
      borderWidth: 0,
      pointStyle: 'rect',
      stack,
      order: 1,
    }),
  );
}

export function stackChart({ layers, below, lines }: PowerStack, axis: TimeAxis, mostLabels: number) {
  const targets = lines.map(({ label, values, isDashed, color = token('--text') }) =>
    line(label, color, levels(values), { stack: label, borderWidth: 1.5, borderDash: isDashed ? [4, 3] : [] }),
  );
  const datasets = [...areas(layers, 'above'), ...areas(below, 'below'), ...targets];
  return periodChart({ axis, datasets, unit: 'MW', mostLabels, stacked: true, least: floorUnder(below) });
}
