import type { ContentSvg } from 'pdfmake/interfaces';
import { spansWhere } from '../../model/basics/spans';
import { formatNumber } from '../../model/words';
import { Drawing, HAIRLINE, type Point, type Stroke } from './drawing';
import { AXIS_HEIGHT, drawReplanLine, drawTimeAxis, type TimeAxis } from './time-axis';
import { INK, type Page } from './typesetter';

/** Values that hold for a period each. */
export interface StepChart {
  /** Of the values, as in "MW". */
  unit: string;
  /** Stacked from zero, the first lowest. */
  layers: { label: string; color: string; values: number[] }[];
  /** Stacked from zero downward, with negative values. */
  below?: StepChart['layers'];
  /** The ends of the axis, where round ones would waste room. */
  least?: number;
  most?: number;
  /** A line is broken where it has no value. One that is `atEdges` has a value at the start, and at each period's end. */
  lines: { label: string; stroke: Stroke; values: (number | null)[]; atEdges?: boolean }[];
}

/** Parts the layers where a printer, or an eye, cannot tell their colours apart. */
const SEAM = { color: '#ffffff', width: 0.35 };
const TOP = 14;
const MOST_TICKS = 9;
const TICK_SPACING = 18;

function valueTicks(least: number, most: number, height: number): number[] {
  const rough = Math.max(most - least, 1) / Math.min(Math.max(Math.floor(height / TICK_SPACING), 2), MOST_TICKS);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step + 1e-6);
  const last = Math.max(Math.ceil(most / step - 1e-6), first + 1);
  return Array.from({ length: last - first + 1 }, (_, tick) => (first + tick) * step);
}

function stack(layers: StepChart['layers']) {
  let reached = layers.at(0)?.values.map(() => 0) ?? [];
  return layers.map(({ color, values }) => {
    const from = reached;
    reached = from.map((base, period) => base + values[period]);
    return { color, from, to: reached };
  });
}

/** `height` takes in the axis and the legend. */
export function drawStepChart(page: Page, axis: TimeAxis, chart: StepChart, height: number): ContentSvg {
  const { layers, below = [] } = chart;
  const entries = [
    ...chart.lines.map(({ label, stroke }) => ({ label, mark: stroke })),
    ...[...layers, ...below].map(({ label, color }) => ({ label, mark: color })),
  ];
  const bottom = height - AXIS_HEIGHT - new Drawing(page).legend(entries, axis.left, 0);
  const bands = [...stack(below), ...stack(layers)];
  const values = [...bands.flatMap(({ to }) => to), ...chart.lines.flatMap((line) => line.values.map(Number))];
  const extreme = (pick: typeof Math.min) => values.reduce((found, value) => pick(found, value), 0);
  const roundTicks = valueTicks(extreme(Math.min), extreme(Math.max), bottom - TOP);
  const { least = roundTicks[0], most = roundTicks[roundTicks.length - 1] } = chart;
  const ticks = roundTicks.filter((tick) => tick >= least && tick <= most);
  const y = (value: number) => bottom - ((bottom - TOP) * (value - least)) / (most - least);
  const steps = (levels: (number | null)[], first = 0) =>
    levels.flatMap((level, at): Point[] => [
      [axis.x(first + at), y(Number(level))],
      [axis.x(first + at + 1), y(Number(level))],
    ]);

  const drawing = new Drawing(page);
  drawing.text(chart.unit, axis.left - 4, 4, { anchor: 'end', color: INK.muted });
  for (const tick of ticks) {
    drawing.line(
      [
        [axis.left, y(tick)],
        [axis.right, y(tick)],
      ],
      tick === 0 ? { ...HAIRLINE, color: INK.rule } : HAIRLINE,
    );
    drawing.text(formatNumber(tick), axis.left - 4, y(tick), { anchor: 'end', color: INK.muted });
  }
  drawTimeAxis(drawing, axis, TOP, bottom);
  for (const { color, from, to } of bands) drawing.area([...steps(to), ...steps(from).reverse()], color);
  for (const { to } of bands.slice(0, -1)) drawing.line(steps(to), SEAM);
  if (below.length > 0) drawing.line(steps(below[0].values.map(() => 0)), { color: INK.text, width: 0.5 });
  for (const line of chart.lines) {
    if (line.atEdges) {
      drawing.line(
        line.values.map((value, edge): Point => [axis.x(edge), y(Number(value))]),
        line.stroke,
      );
      continue;
    }
    for (const { from, to } of spansWhere(line.values.length, (period) => line.values[period] !== null)) {
      drawing.line(steps(line.values.slice(from - 1, to), from - 1), line.stroke);
    }
  }
  drawing.legend(entries, axis.left, bottom + AXIS_HEIGHT);
  drawReplanLine(drawing, axis, TOP, bottom);
  return drawing.finish(height);
}
