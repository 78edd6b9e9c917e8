import { readFileSync } from 'node:fs';
import { generated, GROUPS, listed } from './cases.mjs';
import { descent } from './descent-study.mjs';
import { measure, saved } from './measure.mjs';
import { geometricMean, percent, table, time } from './table.mjs';

async function fine() {
  const row = table('fine: `fmsg` to a proven 0.1% within the default minute', ['Case', 'Seconds', 'Gap', 'MB']);
  for (const one of GROUPS.large.cases()) {
    const run = await measure(one, { gap: 1e-3 });
    row([one.name, time(run.seconds), percent(run.result.gap), run.peakMegabytes.toFixed(0)]);
  }
}

/** Timed inside the process, since its start would hide the growth. */
async function scaling(firstSeed) {
  const row = table('scaling: seconds of solving to a proven 1%, geometric mean of four seeds', [
    'Units × periods',
    'Seconds',
    'Times the first',
  ]);
  let first;
  for (const [units, periods] of [
    [50, 24],
    [500, 24],
    [50, 240],
  ]) {
    const seconds = [];
    for (let k = 0; k < 4; k++)
      seconds.push((await measure(generated(firstSeed + k, units, periods), { gap: 1e-2 })).result.seconds);
    first ??= geometricMean(seconds);
    row([`${units} × ${periods}`, time(geometricMean(seconds)), (geometricMean(seconds) / first).toFixed(1)]);
  }
}

const EDITS = {
  /** Holds on, for two periods from noon, the first unit that the plan has off then. */
  pin: ({ scenario }, { units }) => {
    const noon = scenario.demandMw.length / 2;
    const { name } = units.find((unit) => !unit.on[noon]) ?? units[0];
    scenario.windows = [...(scenario.windows ?? []), { unit: name, kind: 'on', from: noon + 1, to: noon + 2 }];
  },
  'demand −0.5%': ({ scenario }) => (scenario.demandMw = scenario.demandMw.map((mw) => mw * 0.995)),
};

async function warm() {
  const row = table('warm: seconds of solving again after an edit', ['Case', 'Gap', 'Edit', 'Cold', 'Warm', 'Ratio']);
  const ratios = [];
  const gaps = {
    'plants/day-6': 1e-4,
    'plants/day-12': 1e-4,
    'published/egret-2': 1e-4,
    'orlib/10_0_2': 1e-4,
    'orlib/100_0_1': 1e-3,
    'plants/week-20': 1e-2,
  };
  for (const [name, gap] of Object.entries(gaps)) {
    const one = listed(name);
    if (!one) continue;
    const { result } = await measure(one, { gap });
    for (const [editName, edit] of Object.entries(EDITS)) {
      const edited = JSON.parse(readFileSync(one.file, 'utf8'));
      edit(edited, result);
      const again = async (flags) => (await measure({ file: saved(edited) }, { gap, flags })).result.seconds;
      const [cold, started] = [await again([]), await again(['--warm-start', saved(result)])];
      ratios.push(cold / started);
      row([one.name, percent(gap), editName, time(cold), time(started), (cold / started).toFixed(1)]);
    }
  }
  console.log(`\nGeometric mean of the ratios: **${geometricMean(ratios).toFixed(1)}**.`);
}

async function stopping(firstSeed) {
  const row = table('stopping: seconds from the limit, or from Ctrl-C, to the end of the process', [
    'Case',
    'Method',
    'Time limit',
    'Ctrl-C',
  ]);
  const AFTER_SECONDS = 4;
  for (const one of [generated(firstSeed, 20, 168), generated(firstSeed, 1000, 48)]) {
    for (const method of ['fmsg', 'lr', 'milp']) {
      const limited = await measure(one, { method, gap: 0, limitSeconds: AFTER_SECONDS });
      const stopped = await measure(one, { method, gap: 0, stopAfterSeconds: AFTER_SECONDS });
      row([
        one.name,
        method,
        ...[limited, stopped].map((run) =>
          run.seconds < AFTER_SECONDS ? 'done before' : time(run.seconds - AFTER_SECONDS),
        ),
      ]);
    }
  }
}

export const STUDIES = { descent, fine, scaling, warm, stopping };
