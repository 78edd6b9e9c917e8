import { expect, test } from 'vitest';
import { safeFileName } from '../../src-main/hosts/safe-file-name';

test.each([
  ['Tunçbilek 2026-03-29.pdf', 'Tunçbilek 2026-03-29.pdf'],
  ['../../plans/day.csv', '-..-plans-day.csv'],
  ['C:\\plans\\<b>?.csv', 'C-plans-b-.csv'],
  ['two\nlines\ud800.json', 'two-lines-.json'],
  ['CON.pdf', 'CON-.pdf'],
  ['Aux. boilers.pdf', 'Aux-. boilers.pdf'],
  ['nul .2026.csv', 'nul- .2026.csv'],
  ['COM¹.pdf', 'COM¹-.pdf'],
  ['conout$', 'conout$-'],
  ['Aux boilers.pdf', 'Aux boilers.pdf'],
  ['Conway. Day 1.pdf', 'Conway. Day 1.pdf'],
  ['Plan. ', 'Plan'],
  [' .. .pdf', 'stoker.pdf'],
  [`${'ğ'.repeat(300)}.xlsx`, `${'ğ'.repeat(100)}.xlsx`],
])('%j is saved as %j', (suggested, safe) => {
  expect(safeFileName(suggested)).toBe(safe);
});
