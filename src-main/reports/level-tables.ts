import { levelGroups } from '../charts/levels';
import { sum } from '../model/basics/sum';
import { periodHours } from '../model/case';
import { capitalise } from '../model/words';
import type { CheckedRun } from './checked-run';
import { periodTable } from './period-table';
import { seriesColumn } from './schedule-table';
import { tabulate, type Section } from './table';

/** A section for each part of the plan that holds energy. */
export function levelSections({ case: planned, plan, grid }: CheckedRun): Section[] {
  const energyMwh = (mw: number[], side: 1 | -1) =>
    periodHours(planned.scenario) * sum(mw.map((output) => Math.max(side * output, 0)));
  return levelGroups(planned, plan).map(({ noun, levels }) => {
    const title = capitalise(`${noun}s`);
    const totals = tabulate(`Energy by ${noun} (MWh)`, levels, [
      [capitalise(noun), 'text', ({ name }) => name],
      ['Level at the start', 'quantity', ({ edgesMwh }) => edgesMwh[0]],
      ['Charged', 'quantity', ({ mw }) => energyMwh(mw, -1)],
      ['Discharged', 'quantity', ({ mw }) => energyMwh(mw, 1)],
      ['Level at the end', 'quantity', ({ edgesMwh }) => edgesMwh.at(-1)],
    ]);
    const byPeriod = periodTable(
      `${title} by period`,
      grid,
      levels.flatMap(({ name, mw, edgesMwh }) => [
        seriesColumn(`${name}: output (MW)`, 'quantity', mw),
        seriesColumn(`${name}: level (MWh)`, 'quantity', edgesMwh.slice(1)),
      ]),
    );
    const note = "A negative output is charging. The level is that at the period's end.";
    return { title, tables: [totals, { ...byPeriod, note }] };
  });
}
