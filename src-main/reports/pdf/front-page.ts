import type { Content, TableCell } from 'pdfmake/interfaces';
import { describeCheck } from '../../model/replan/changes';
import { termsOf } from '../../model/result/profit';
import { describeDays } from '../../model/time';
import { describeStatus, formatGap } from '../../model/result/words';
import { countOf, formatFixed, formatMoney } from '../../model/words';
import { unpinnedUnits, type CheckedRun } from '../checked-run';
import {
  describeHorizon,
  describeLookAhead,
  describeProof,
  describeSolvedAt,
  provenSpan,
  totalsOf,
} from '../run-facts';
import { cautionLines } from '../standing-tables';
import { describeUnmet } from '../../model/result/unmet-words';
import { masthead, type Sized } from './masthead';
import { dispatchChart, levelChart } from './run-charts';
import { drawStepChart } from './step-chart';

import { AXIS_HEIGHT, timeAxis } from './time-axis';
import { drawTimeline, nameColumnWidth, ROW_HEIGHT, sharedRows, unitRows, WAS_ON_MARK } from './timeline';
import { fit, INK, LINE_HEIGHT, MARGIN, WARNING, type Page } from './typesetter';

const SIGN_OFF_HEIGHT = 44;
const CHART_TITLE_HEIGHT = 24;
const DISPATCH_HEIGHT = { least: 185, most: 330 };
const LEVEL_HEIGHT = 100;
const UNMET_LINES = 4;
const DANGER = { ink: '#9c1c13', wash: '#fde3e0' };

function keyFigures(page: Page, run: CheckedRun): Sized {
  const {
    cost,
    result,
    case: { plant },
  } = run;
  const { demandMwh, generatedMwh, unitsRun, starts, stops } = totalsOf(run);
  const figures: [label: string, value: string, share: number][] = [
    [termsOf([cost]).title, formatMoney(Math.abs(cost), plant.currency), 0.31],
    [
      run.revised ? `Gap${provenSpan(run)}` : 'Proven gap',
      result.gap === undefined ? 'None' : formatGap(result.gap),
      0.17,
    ],
    [demandMwh > 0 ? 'Demand (MWh)' : 'Generated (MWh)', formatFixed(demandMwh || generatedMwh, 0), 0.18],
    ['Units that run', `${unitsRun} of ${plant.units.length}`, 0.18],
    ['Starts / stops', `${starts} / ${stops}`, 0.16],
  ];
  const cells = figures.map(([label, value, share]): TableCell => {
    const size = Math.min(13, (share * page.width - 14) / page.widthOf(value, { size: 1, bold: true }));
    return {
      stack: [
        { text: label, fontSize: 7.5, color: INK.muted },
        { text: value, fontSize: size, bold: true, marginTop: 1 },
      ],
      fillColor: INK.wash,
      margin: [4, 4, 0, 4],
    };
  });
  const widths = figures.map(([, , share]) => share * page.width - 8);
  const layout = { hLineWidth: () => 0, vLineWidth: () => 0 };
  return { content: { table: { widths, body: [cells] }, layout, margin: [0, 8, 0, 6] }, height: 52 };
}

/** One line each, so that their height is known. */
function assurances(page: Page, run: CheckedRun): Sized {
  const { result, note, revised, whole, unmet = [] } = run;
  const { plant, scenario } = run.case;
  const size = 8.5;
  const line = (text: string, bold = false) => ({
    text: fit(page, text, { size, bold }, page.width, 0),
    bold,
    marginBottom: 2,
  });
  const lines: Content[] = [
    line(describeProof(run)),
    line(
      revised
        ? describeCheck(revised, unmet.length > 0)
        : `Checked independently of the solver: the plan keeps every ${unmet.length > 0 ? 'other ' : ''}rule of the case.`,
    ),
  ];
  if (revised) {
    const { number, event, eventCost, orders } = revised;
    const change = `${formatMoney(Math.abs(eventCost), plant.currency)} ${eventCost < 0 ? 'less' : 'more'}`;
    const changed = `${countOf(orders.length, 'order')} changed: see "What changed" on the next page.`;
    lines.unshift(
      { ...line(`REVISION ${number}. ${event}`, true), color: WARNING.ink, background: WARNING.wash },
      line(`The day costs ${change} than in revision ${number - 1}. ${changed}`, true),
    );
  }
  if (result.status !== 'optimal') {
    lines.unshift({ ...line(describeStatus(result), true), color: WARNING.ink, background: WARNING.wash });
  }
  lines.unshift(
    ...cautionLines(run).map((text) => ({ ...line(text, true), color: WARNING.ink, background: WARNING.wash })),
  );
  const missed = unmet.map((each) => `WARNING. ${describeUnmet(each, scenario)}`);
  if (missed.length > UNMET_LINES)
    missed.splice(UNMET_LINES - 1, Infinity, 'WARNING. More reserve products are short.');
  lines.unshift(...missed.map((text) => ({ ...line(text, true), color: DANGER.ink, background: DANGER.wash })));
  const lookAhead = describeLookAhead({ whole, revised });
  if (lookAhead) lines.push(line(lookAhead));
  if (note) lines.push(line(`Note: ${note}`));
  return { content: { stack: lines, fontSize: size }, height: lines.length * (size * LINE_HEIGHT + 2) };
}

function signOff(page: Page): Content {
  const blank = (label: string, share: number) => ({
    width: share * page.width,
    stack: [
      { canvas: [{ type: 'line' as const, x1: 0, y1: 0, x2: share * page.width - 14, y2: 0, lineWidth: 0.6 }] },
      { text: label, fontSize: 7.5, color: INK.muted, marginTop: 3 },
    ],
  });
  return {
    columns: [
      blank('Planned by', 0.28),
      blank('Approved by', 0.28),
      blank('Signature', 0.26),
      blank('Date and time', 0.18),
    ],
    absolutePosition: { x: MARGIN.side, y: MARGIN.top + page.height - 14 },
  };
}

function chartTitle(title: string, remark: string): Content {
  return {
    text: [
      { text: title, bold: true, fontSize: 10 },
      { text: `   ${remark}`, fontSize: 7.5, color: INK.muted },
    ],
    margin: [0, 8, 0, 4],
  };
}

/** All that the control room needs on one page. The charts share whatever height the words leave. */
export function frontPage(page: Page, run: CheckedRun): { content: Content[]; namesEveryUnit: boolean } {
  const { plant, scenario } = run.case;
  const days = describeDays(scenario);
  const stamp = [
    run.approved && 'Approved plan',
    run.revised && `Revision ${run.revised.number}`,
    run.id && `Run ${run.id}`,
    run.createdAt && `Solved ${describeSolvedAt(run)}`,
  ];
  const words = [
    masthead(page, {
      kind: 'Unit commitment plan',
      stamp: stamp.filter(Boolean).join(' · '),
      title: plant.name,
      lines: [
        [days, scenario.name === days ? undefined : scenario.name].filter(Boolean).join(' · '),
        describeHorizon(scenario),
      ],
    }),
    keyFigures(page, run),
    assurances(page, run),
  ];
  const levels = levelChart(run);
  const room = words.reduce(
    (left, { height }) => left - height,
    page.height - SIGN_OFF_HEIGHT - 2 * CHART_TITLE_HEIGHT - (levels ? LEVEL_HEIGHT : 0),
  );
  const rowsRoom = room - DISPATCH_HEIGHT.least - AXIS_HEIGHT;
  const namesEveryUnit = plant.units.length * ROW_HEIGHT.named <= rowsRoom;
  const rows = (namesEveryUnit ? unitRows : sharedRows)(unpinnedUnits(run));
  const rowHeight = Math.min(rowsRoom / rows.length, Math.max((0.4 * room) / rows.length, 10), ROW_HEIGHT.most);
  const names = rowHeight >= ROW_HEIGHT.named ? rows.map(({ label }) => label) : [];
  const axis = { ...timeAxis(page, scenario, nameColumnWidth(page, names)), replannedAt: run.revised?.periodsDone };
  const dispatchHeight = Math.min(room - rows.length * rowHeight - AXIS_HEIGHT, DISPATCH_HEIGHT.most);
  const shapes = rows.some(({ wedges }) => wedges?.length)
    ? 'A bar is a unit on, and a wedge its run-up or run-down'
    : 'A bar shows when a unit is on';
  const remark = namesEveryUnit
    ? `${shapes}; ${WAS_ON_MARK} marks one that is already running at the start.`
    : 'Units that run at the same times share a row.';
  return {
    namesEveryUnit,
    content: [
      signOff(page),
      ...words.map(({ content }) => content),
      chartTitle('Commitment', remark),
      drawTimeline(page, axis, rows, rowHeight),
      chartTitle(
        'Dispatch',
        `Output in each period, stacked.${run.revised ? ` The upright line marks the replan at ${run.revised.moment}.` : ''}`,
      ),
      drawStepChart(page, axis, dispatchChart(run), dispatchHeight),
      ...(levels ? [drawStepChart(page, axis, levels, LEVEL_HEIGHT)] : []),
    ],
  };
}
