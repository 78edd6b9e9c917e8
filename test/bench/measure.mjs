import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const STOKER = path.resolve('bin/stoker.js');
const folder = mkdtempSync(path.join(tmpdir(), 'stoker-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
let files = 0;

export function saved(value) {
  const file = path.join(folder, `${files++}.json`);
  writeFileSync(file, JSON.stringify(value));
  return file;
}

/** Runs `stoker solve` as a whole process, and `stoker check` on its plan. Throws if the plan or the bound is wrong. */
export async function measure(
  { file, bracket },
  { method = 'fmsg', gap, limitSeconds = 60, flags = [], stopAfterSeconds },
) {
  const words = [
    'solve',
    file,
    '--json',
    '--quiet',
    '--method',
    method,
    '--gap',
    gap,
    '--time-limit',
    limitSeconds,
    ...flags,
  ];
  const startedMs = performance.now();
  const child = spawn(process.execPath, [
    '-r',
    path.join(import.meta.dirname, 'peak-memory.cjs'),
    STOKER,
    ...words.map(String),
  ]);
  const stop = stopAfterSeconds && setTimeout(() => child.kill('SIGINT'), stopAfterSeconds * 1000);
  const text = { stdout: '', stderr: '' };
  for (const name of Object.keys(text)) child[name].setEncoding('utf8').on('data', (chunk) => (text[name] += chunk));
  await new Promise((resolve) => child.on('close', resolve));
  const seconds = (performance.now() - startedMs) / 1000;
  clearTimeout(stop);
  if (!text.stdout) throw new Error(`${method} gave no result for ${file}: ${text.stderr}`);

  const result = JSON.parse(text.stdout);
  if (result.units) verify(file, result, bracket);
  // All that the process spends outside the solve is counted as coming before it.
  const secondsToCost = (cost) => {
    const reached = result.convergence.find((point) => point.cost <= cost);
    return reached && reached.seconds + seconds - result.seconds;
  };
  const optimum = bracket?.lower ?? result.lowerBound;
  return {
    result,
    seconds,
    isProven: result.status === 'optimal',
    firstPlanSeconds: secondsToCost(Infinity),
    nearPlanSeconds: secondsToCost(optimum + 0.01 * Math.abs(optimum)),
    peakMegabytes: Number(/peak-kilobytes (\d+)/.exec(text.stderr)?.[1]) / 1024,
  };
}

function verify(file, result, bracket) {
  const check = spawnSync(process.execPath, [STOKER, 'check', file, saved(result), '--json'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (check.status !== 0) throw new Error(`The plan for ${file} fails the check: ${check.stdout}${check.stderr}`);
  const slack = 2e-6 * Math.abs(result.cost);
  if (Math.abs(JSON.parse(check.stdout).cost - result.cost) > slack)
    throw new Error(`The cost for ${file} is not the checker's.`);
  if (bracket && (result.cost < bracket.lower - slack || result.lowerBound > bracket.upper + slack)) {
    throw new Error(`Cost ${result.cost} or bound ${result.lowerBound} for ${file} contradicts the known optimum.`);
  }
}
