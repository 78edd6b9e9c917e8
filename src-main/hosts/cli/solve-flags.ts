import { InvalidArgumentError, Option } from 'commander';
import { CSV_DIALECTS, PAPER_SIZES, type CsvDialect, type PaperSize } from '../../model/options/export-options';
import {
  DEFAULT_SOLVE_OPTIONS,
  METHODS,
  type FmsgSettings,
  type Method,
  type SolveOptions,
} from '../../model/options/solve-options';

const LONGEST_TIME_LIMIT_SECONDS = 7 * 24 * 3600;

export interface SolveFlags {
  method: Method;
  gap: number;
  timeLimit: number;
  json?: boolean;
  quiet?: boolean;
  out?: string[];
  declaration?: string;
  fuelBurn?: string;
  margins?: string;
  paper?: PaperSize;
  csvDialect?: CsvDialect;

  warmStart?: string;
  [fmsgFlag: string]: unknown;
}

function numberThat(isAllowed: (value: number) => boolean, wanted: string) {
  return (text: string): number => {
    const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
    if (!Number.isFinite(value) || !isAllowed(value)) throw new InvalidArgumentError(`Give ${wanted}.`);
    return value;
  };
}

export const positive = numberThat((value) => value > 0, 'a number above 0');

function parseGap(text: string): number {
  const scale = text.trim().endsWith('%') ? 100 : 1;
  const parse = numberThat(
    (gap) => gap >= 0 && gap <= scale,
    'a fraction from 0 to 1, such as 0.001, or a percentage, such as 0.1%',
  );
  return Number((parse(text.replace(/%\s*$/, '')) / scale).toPrecision(15));
}

const FMSG_FLAGS: Record<keyof FmsgSettings, Option> = {
  alpha: new Option('--alpha <number>', 'α of (3.5)').argParser(positive),
  stepFactor: new Option('--step-factor <number>', 'δ of (3.6) and (3.7)').argParser(
    numberThat((value) => value > 0 && value < 2, 'a number between 0 and 2'),
  ),
  stepRule: new Option('--step-rule <rule>', "the paper's formula for the step").choices(['3.6', '3.7']),
  firstLevel: new Option('--first-level <money>', 'the first level H').argParser(numberThat(() => true, 'a number')),
  firstDelta: new Option('--first-delta <money>', 'the first change of level, Δ').argParser(positive),
  cBar: new Option('--c-bar <number>', 'c-bar of (3.7), in money a MW').argParser(positive),
  lSlope: new Option('--l-slope <number>', 'l(k) is k times this').argParser(positive),
  lLimit: new Option('--l-limit <number>', 'M: a level is given up once l(k) passes it').argParser(positive),
  violationToleranceMw: new Option(
    '--violation-tolerance <mw>',
    'ε: the largest violation that counts as none',
  ).argParser(positive),
};

export const SOLVE_FLAGS = [
  new Option('--method <method>', 'how to solve').choices(METHODS).default(DEFAULT_SOLVE_OPTIONS.method),
  new Option('--gap <gap>', 'the gap to prove: a fraction or a percentage; 0 means 1e-7')
    .argParser(parseGap)
    .default(DEFAULT_SOLVE_OPTIONS.gap, `${DEFAULT_SOLVE_OPTIONS.gap * 100}%`),
  new Option('--time-limit <seconds>', 'end with the best plan after this long')
    .argParser(
      numberThat(
        (seconds) => seconds > 0 && seconds <= LONGEST_TIME_LIMIT_SECONDS,
        'a number of seconds above 0, up to a week',
      ),
    )
    .default(DEFAULT_SOLVE_OPTIONS.timeLimitSeconds),
  new Option('--json', 'print the result as JSON'),
  new Option('--quiet', 'print no progress'),
  new Option('--out <file>', 'also write a .json, .csv, .xlsx or .pdf file; may be repeated').argParser(
    (file, earlier: string[] = []) => [...earlier, file],
  ),
  new Option('--declaration <file>', 'also write a row for each unit and period, as .csv or .xlsx'),
  new Option('--fuel-burn <file>', 'also write the burn by period and by gas day, as .csv or .xlsx'),
  new Option('--margins <file>', 'also write what each unit and run earns, as .csv or .xlsx'),
  new Option('--paper <size>', 'the paper of a PDF').choices(PAPER_SIZES),
  new Option('--csv-dialect <dialect>', 'comma and point, or semicolon and decimal comma').choices(CSV_DIALECTS),

  new Option('--warm-start <result>', 'start fmsg from the result file of a like case'),
  ...Object.values(FMSG_FLAGS).map((option) =>
    option.helpGroup('F-MSG settings (derived from the case where left out):'),
  ),
];

export function solveOptionsOf(flags: SolveFlags): SolveOptions {
  const given = Object.entries(FMSG_FLAGS)
    .map(([setting, option]) => [setting, flags[option.attributeName()]])
    .filter(([, value]) => value !== undefined);
  const options = { method: flags.method, gap: flags.gap, timeLimitSeconds: flags.timeLimit };
  return given.length > 0 ? { ...options, fmsg: Object.fromEntries(given) } : options;
}
