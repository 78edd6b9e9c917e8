import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { checkPlan } from '../../../src-main/model/checker';
import { casePath, loadCase } from '../../known-cases';
import { smallCase } from '../../model/small-case';
import { launch, stoker } from './launch';

const TUNCBILEK = 'resources/examples/tuncbilek.json';
const folder = mkdtempSync(join(tmpdir(), 'stoker-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, json: unknown): string {
  writeFileSync(join(folder, name), JSON.stringify(json));
  return join(folder, name);
}

describe('stoker solve', () => {
  it('writes the declaration, the burn and the margins, each where its flag says', async () => {
    const flags = ['declaration', 'fuel-burn', 'margins'];
    const run = await stoker(
      'solve',
      TUNCBILEK,
      ...flags.flatMap((flag) => [`--${flag}`, join(folder, `${flag}.csv`)]),
    );
    expect(run.code).toBe(0);
    expect(flags.map((flag) => readFileSync(join(folder, `${flag}.csv`), 'utf8').slice(1, 9))).toEqual([
      'Unit,Per',
      'Fuel,Row',
      'Name,Cov',
    ]);
  });

  it('prints the plan with its explanations, and writes files that stoker check reads back', async () => {
    const [json, csv] = ['run.JSON', 'run.csv'].map((name) => join(folder, name));
    const run = await stoker(
      'solve',
      TUNCBILEK,
      '--gap',
      '0',
      '--out',
      json,
      '--out',
      csv,
      '--csv-dialect',
      'semicolon',
    );
    expect(run.code).toBe(0);
    for (const text of ['50,049.42 USD', 'Optimal', 'Price a MWh', 'Energy MWh', 'Start to', 'ramp up'])
      expect(run.stdout).toContain(text);
    expect(run.stderr).toContain('Warning: No initial output is given for Unit 3 and Unit 4');
    for (const plan of [json, csv]) {
      const check = await stoker('check', TUNCBILEK, plan, '--json');
      expect([check.code, JSON.parse(check.stdout)]).toEqual([
        0,
        { valid: true, cost: expect.closeTo(50_049.422, 2), findings: [] },
      ]);
    }

    const again = await stoker(
      'solve',
      TUNCBILEK,
      '--json',
      '--warm-start',
      json,
      '--gap',
      '0.07%',
      '--alpha',
      '3',
      '--step-rule',
      '3.6',
    );
    expect(JSON.parse(again.stdout).settings).toMatchObject({
      warmStart: true,
      gap: 0.0007,
      alpha: 3,
      stepRule: '3.6',
    });

    const result = JSON.parse(readFileSync(json, 'utf8'));
    result.units[2].mw[0] += 5;
    const edited = await stoker('check', TUNCBILEK, saved('edited.json', result));
    expect(edited).toMatchObject({
      code: 3,
      stdout: expect.stringContaining('Period 1: supply is 173 MW'),
      stderr: expect.stringContaining('states a cost of 50,049.42'),
    });
    expect(await stoker('check', casePath('rules/market'), json)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('leaves out the unit "CCGT"'),
    });
  });

  it('exits with 3 and the cause for an infeasible case, and writes no report', async () => {
    const pdf = join(folder, 'none.pdf');
    const run = await stoker('solve', casePath('refused/infeasible-ramp'), '--out', pdf);
    expect(run).toMatchObject({ code: 3, stdout: expect.stringContaining('Period 3 needs 130 MW') });
    expect(existsSync(pdf)).toBe(false);
  });

  it('exits with 4 when the time runs out before a plan', async () => {
    const run = await stoker(
      'solve',
      casePath('plants/week-20'),
      '--method',
      'milp',
      '--time-limit',
      '0.001',
      '--json',
    );
    expect([run.code, JSON.parse(run.stdout).status]).toEqual([4, 'no-solution']);
  });

  it.skipIf(process.platform === 'win32')('keeps the best plan on Ctrl-C', async () => {
    const { child, output, ended } = launch(
      'solve',
      casePath('plants/week-20'),
      '--gap',
      '0',
      '--time-limit',
      '600',
      '--json',
    );
    while (!output.stderr.includes('cost')) await once(child.stderr, 'data');
    child.kill('SIGINT');
    const { code, stdout } = await ended;
    const result = JSON.parse(stdout);
    expect([code, result.status, result.ending]).toEqual([0, 'feasible', 'stopped']);
    expect(checkPlan(loadCase('plants/week-20'), result).findings).toEqual([]);
  });

  it('sends all of a large output through a pipe, and no control character of a name', async () => {
    const long = smallCase({ name: 'A\u001b[2J' }, { demandMw: new Array(1500).fill(120) });
    const { code, stdout } = await stoker('solve', saved('long.json', long), '--gap', '1%');
    expect(code).toBe(0);
    expect(stdout.length).toBeGreaterThan(2 ** 17);
    expect(stdout).toMatch(/Method {2}F-MSG, [\d.]+ s\n$/);
    expect(stdout).not.toContain('\u001b');
  });
});

it.each([
  [['solve', casePath('refused/invalid-start-limit')], 'Unit "A": the start limit (startLimitMw)'],
  [['solve', 'absent.json'], 'there is no such file'],
  [['solve', TUNCBILEK, '--gap', '5'], 'a fraction from 0 to 1'],
  [['solve', TUNCBILEK, '--time-limit', '0x10'], 'a number of seconds'],
  [['solve', TUNCBILEK, '--method', 'best'], 'fmsg, lr, milp'],
  [['solve', TUNCBILEK, '--out', 'plan.doc'], 'must end in .json, .csv, .xlsx or .pdf'],
  [['solve', TUNCBILEK, '--out', 'absent/plan.csv'], 'its folder does not exist'],
  [['solve', saved('own.json', smallCase()), '--out', join(folder, 'own.json')], 'it is the case itself'],
  [['solve', TUNCBILEK, '--declaration', 'plan.pdf'], 'the name after --declaration must end in .csv or .xlsx'],
  [['solve', TUNCBILEK, '--out', join(folder, 'a.csv'), '--fuel-burn', join(folder, 'a.csv')], 'two flags name it'],
  [['check', TUNCBILEK], 'missing required argument'],
  [[], 'Usage: stoker'],
])('stoker %j exits with 2 and a message alone', async (words, message) => {
  const run = await stoker(...words);
  expect(run).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(run.stderr).not.toMatch(/^\s+at /m);
});
