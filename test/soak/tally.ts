import { RULES } from '../solver/drawn/rules-met';
import { SIZES, solvedWith, type Size, type Trial } from './trial';

const ALWAYS_SHOWN = ['cases', 'faulty', 'infeasible', 'reached cuts', 'reached tree', 'reached windows'];

/** A table of counts and seconds, with a column for each size of case. */
export function tallyText(trials: Trial[]): string {
  const sizes = Object.keys(SIZES).reverse() as Size[];
  const rows = new Map([...ALWAYS_SHOWN, ...RULES.map(solvedWith)].map((label) => [label, sizes.map(() => 0)]));
  function add(label: string, size: Size, amount: number) {
    if (!rows.has(label)) rows.set(label, new Array(sizes.length).fill(0));
    rows.get(label)[sizes.indexOf(size)] += amount;
  }
  for (const { size, faults, marks, secondsBy } of trials) {
    for (const mark of ['cases', ...marks]) add(mark, size, 1);
    if (faults.length > 0) add('faulty', size, 1);
    for (const [name, seconds] of Object.entries(secondsBy)) add(`time in ${name}, s`, size, seconds);
  }
  const line = (label: string, cells: string[]) => label.padEnd(50) + cells.map((cell) => cell.padStart(9)).join('');
  const lines = [...rows].map(([label, amounts]) => {
    const cells = amounts.map((amount) => amount.toFixed(label.startsWith('time') ? 1 : 0));
    return line(label, cells);
  });
  return [line('', sizes), ...lines.sort()].join('\n');
}
