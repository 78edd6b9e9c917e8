import { readFileSync } from 'node:fs';
import { parseCaseFile } from '../src-main/files/case-file';

interface Expected {
  lower?: number;
  upper?: number;
  exit?: number;
  periods?: number[];
  names?: string;
}

const expected: Record<string, Expected> = JSON.parse(readFileSync('test/cases/expected.json', 'utf8'));

export const casePath = (name: string) => `test/cases/${name}.json`;
export const loadCase = (name: string) => parseCaseFile(readFileSync(casePath(name)), name);
export const expectedFor = (name: string) => expected[name];
export const casesNamed = (prefix: string) => Object.keys(expected).filter((name) => name.startsWith(prefix));
