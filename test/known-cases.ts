import { readFileSync } from 'node:fs';
import { parseCaseFile } from '../src-main/files/case-file';

interface Expected {
  lower?: number;
  upper?: number;
  exit?: number;
  periods?: number[];
  names?: string;
}

function answersIn(folder: string): [string, Expected][] {
  const answers = JSON.parse(readFileSync(`test/cases/${folder}expected.json`, 'utf8'));
  return Object.keys(answers).map((name) => [folder + name, answers[name]]);
}

const expected = Object.fromEntries(['', 'real/'].flatMap(answersIn));

export const casePath = (name: string) => `test/cases/${name}.json`;
export const loadCase = (name: string) => parseCaseFile(readFileSync(casePath(name)), name);
export const expectedFor = (name: string) => expected[name];
export const casesNamed = (prefix: string) => Object.keys(expected).filter((name) => name.startsWith(prefix));

/** Those of `real/` that each try one rule. */
export const smallRealCases = casesNamed('real/').filter((name) => !name.startsWith('real/station'));
