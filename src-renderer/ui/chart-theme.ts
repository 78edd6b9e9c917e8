import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
} from 'chart.js';
import { shadePlugin } from './chart-shade';
import { token } from './theme';
import { decimalMark } from './typed-number';

Chart.register(BarController, LineController, ScatterController, BarElement, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, LogarithmicScale, Filler, Legend, Tooltip, shadePlugin);

/** Makes the design tokens of the present theme the defaults of every chart. */
export function applyChartTheme(): void {
  const { defaults } = Chart;
  defaults.animation = false;
  defaults.maintainAspectRatio = false;
  // Chart.js writes only the numbers of ticks and tooltips by its locale.
  defaults.locale = decimalMark.value === ',' ? 'de-DE' : 'en-GB';
  defaults.color = token('--text-muted');
  defaults.borderColor = token('--border');
  Object.assign(defaults.font, { family: token('--font'), size: 11 });
  Object.assign(defaults.elements.line, { borderWidth: 2 });
  Object.assign(defaults.elements.point, { radius: 0, hitRadius: 6 });
  Object.assign(defaults.plugins.legend, { position: 'bottom' });
  Object.assign(defaults.plugins.legend.labels, { boxWidth: 10, boxHeight: 10 });
  Object.assign(defaults.plugins.tooltip, {
    backgroundColor: token('--surface'),
    titleColor: token('--text'),
    bodyColor: token('--text'),
    footerColor: token('--text-muted'),
    borderColor: token('--border-strong'),
    borderWidth: 1,
    boxPadding: 4,
  });
}
