import type { Content } from 'pdfmake/interfaces';
import type { PaperSize } from '../../model/options/export-options';
import { spansWhere } from '../../model/basics/spans';
import type { Comparison } from '../comparison';
import { gravestMark } from '../reported-run';
import { heading, note, together } from './blocks';
import { masthead } from './masthead';
import { dispatchChart } from './run-charts';
import { drawStepChart } from './step-chart';
import { layOutTable } from './table-layout';
import { timeAxis } from './time-axis';
import { pagedTimeline } from './timeline';
import { openPage, typeset, WARNING, type Page } from './typesetter';

const STATES = [
  { label: 'On in both', mark: '#c3cbd3', inA: 1, inB: 1 },
  { label: 'On in run A only', mark: '#e69f00', inA: 1, inB: 0 },
  { label: 'On in run B only', mark: '#0072b2', inA: 0, inB: 1 },
];
const OTHER_MODE = { label: 'On in both, in another mode', mark: '#009e73' };
const MOST_UNITS_SHOWN_UNCHANGED = 24;
const DISPATCH = { height: 210, left: 42 };

function differenceTimeline(page: Page, { sides, periodsCompared, commitments, modes }: Comparison): Content[] {
  if (commitments.rows.length === 0) return [];
  const [onInA, onInB] = sides.map(({ result }) => new Map(result?.units?.map(({ name, on }) => [name, on])));
  const names = [...new Set([...onInB.keys(), ...onInA.keys()])];
  const changed = new Set(commitments.rows.map(([unit]) => unit));
  const shown = names.length > MOST_UNITS_SHOWN_UNCHANGED ? names.filter((name) => changed.has(name)) : names;
  const rows = shown.map((label) => {
    const [a, b] = [onInA.get(label), onInB.get(label)];
    const bars = STATES.flatMap(({ mark, inA, inB }) =>
      spansWhere(periodsCompared, (period) => (a?.[period] ?? 0) === inA && (b?.[period] ?? 0) === inB).map((span) => ({
        ...span,
        color: mark,
        text: inA === inB ? '' : undefined,
      })),
    );
    const modeBars = modes
      .filter(({ unit }) => unit === label)
      .map(({ from, to }) => ({ from, to, color: OTHER_MODE.mark }));
    return { label, bars: [...bars, ...modeBars] };
  });
  const { scenario } = sides[1].case;
  const title = [heading('Commitment'), ...(shown.length < names.length ? [note('Only the units that differ.')] : [])];
  return pagedTimeline(
    page,
    { ...scenario, demandMw: scenario.demandMw.slice(0, periodsCompared) },
    rows,
    title,
    modes.length > 0 ? [...STATES, OTHER_MODE] : STATES,
  );
}

export async function writeComparisonPdf(comparison: Comparison, paper: PaperSize): Promise<Uint8Array> {
  const page = await openPage(paper);
  const { sides, cautions, verdict, proof, overview, costs, inputs, commitments, outputs } = comparison;
  const plants = [...new Set(sides.map((side) => side.case.plant.name))].join(' and ');
  const stamp = sides.every(({ id }) => id !== undefined) ? `Runs ${sides[0].id} (A) and ${sides[1].id} (B)` : '';
  const dispatch = sides.flatMap(({ checked }, index) => {
    if (!checked) return [];
    const axis = timeAxis(page, checked.case.scenario, DISPATCH.left);
    const chart = drawStepChart(page, axis, dispatchChart(checked), DISPATCH.height);
    return together(heading(`Dispatch in run ${'AB'[index]}`), chart);
  });
  const titled = (table: Comparison['costs']) => (table ? layOutTable(page, table, [heading(table.title)]) : []);
  return typeset(page, {
    title: `${plants} · Comparison of two runs`,
    footer: [gravestMark(sides.flatMap((side) => side.cautions ?? [])), plants, 'Comparison', stamp]
      .filter(Boolean)
      .join(' · '),
    content: [
      {
        stack: [
          masthead(page, {
            kind: 'Comparison of two runs',
            stamp,
            title: plants,
            lines: proof ? [verdict, proof] : [verdict],
          }).content,
        ],
        marginBottom: 10,
      },
      ...cautions.map((text) => ({ text, bold: true, color: WARNING.ink, background: WARNING.wash, marginBottom: 4 })),
      ...layOutTable(page, overview, []),
      ...titled(costs),
      ...titled(inputs),
      ...differenceTimeline(page, comparison),
      ...titled(commitments),
      ...dispatch,
      ...outputs.flatMap(titled),
    ],
  });
}
