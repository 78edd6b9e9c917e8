import { expect, it } from 'vitest';
import { solveOptions } from '../../src-main/api/contract/draft-schemas';
import { FMSG_FIELDS } from '../../src-renderer/runs/controls/fmsg-fields';
import { toForm, toOptions } from '../../src-renderer/runs/controls/solve-form';

const options = { method: 'fmsg', gap: 0.0007, timeLimitSeconds: 60 };

it('shows the gap as a round percentage and gives it back unchanged', () => {
  expect(toForm(options).gapPercent).toBe(0.07);
  expect(toOptions(toForm(options))).toEqual(options);
});

it.each([-1, 0, 1e-9, 1, 2, 101, 1e6])('accepts %d exactly where the contract does', (value) => {
  const agree = (form, asked) => expect(toOptions(form) !== undefined).toBe(solveOptions.safeParse(asked).success);
  const form = toForm(options);
  agree({ ...form, gapPercent: value }, { ...options, gap: value / 100 });
  agree({ ...form, timeLimitSeconds: value }, { ...options, timeLimitSeconds: value });
  for (const { key } of FMSG_FIELDS) agree({ ...form, fmsg: { [key]: value } }, { ...options, fmsg: { [key]: value } });
});

it('lets no hidden F-MSG field block another method', () => {
  const form = { ...toForm(options), method: 'milp', fmsg: { alpha: -1, lLimit: 5, cBar: undefined } };
  expect(toOptions(form)).toEqual({ ...options, method: 'milp', fmsg: { lLimit: 5 } });
});
