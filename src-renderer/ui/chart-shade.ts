import type { Chart, ChartType, Plugin } from 'chart.js';
import { token } from './theme';

/** Veils a chart from a place on its x axis to the end. */
interface Shade {
  from?: number;
  label?: string;
  /** An upright line, whatever is veiled. */
  mark?: { at: number; label: string };
}

declare module 'chart.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- A merged interface must repeat the parameter.
  interface PluginOptionsByType<TType extends ChartType> {
    shade?: Shade;
  }
}

const LABEL_INSET = 4;

function drawMark({ ctx, chartArea, scales }: Chart, { at, label }: NonNullable<Shade['mark']>): void {
  const x = scales.x.getPixelForValue(at);
  ctx.save();
  Object.assign(ctx, { font: `11px ${token('--font')}`, textAlign: 'left', textBaseline: 'top' });
  const width = ctx.measureText(label).width + 2 * LABEL_INSET;
  const left = x + width < chartArea.right ? x : x - width;
  ctx.fillStyle = token('--surface');
  ctx.fillRect(left, chartArea.top, width, 11 + LABEL_INSET);
  ctx.fillStyle = token('--text');
  ctx.fillRect(x - 1, chartArea.top, 2, chartArea.height);
  ctx.fillText(label, left + LABEL_INSET, chartArea.top + LABEL_INSET / 2);
  ctx.restore();
}

export const shadePlugin: Plugin<ChartType, Shade> = {
  id: 'shade',
  afterDatasetsDraw(chart: Chart, _, { from, label = '', mark }) {
    const { ctx, chartArea, scales } = chart;
    if (mark) drawMark(chart, mark);
    if (from === undefined) return;
    const left = scales.x.getPixelForValue(from);
    const width = chartArea.right - left;
    ctx.save();
    ctx.fillStyle = token('--shade');
    ctx.fillRect(left, chartArea.top, width, chartArea.height);
    ctx.fillStyle = token('--text-muted');
    ctx.fillRect(left, chartArea.top, 1, chartArea.height);
    Object.assign(ctx, { font: `11px ${token('--font')}`, textAlign: 'left', textBaseline: 'top' });
    if (ctx.measureText(label).width < width - 2 * LABEL_INSET) {
      ctx.fillText(label, left + LABEL_INSET, chartArea.top + LABEL_INSET);
    }
    ctx.restore();
  },
};

/** The shade of a chart whose x axis counts these periods from 0. */
export function lookAheadShade(times: { isLookAhead?: boolean }[]): Shade {
  const from = times.findIndex(({ isLookAhead }) => isLookAhead);
  return from < 0 ? {} : { from, label: 'Look-ahead' };
}
