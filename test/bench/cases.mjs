import { existsSync, readFileSync } from 'node:fs';
import { generateCase } from './generate-case.mjs';
import { saved } from './measure.mjs';
import { varyCase } from './vary-case.mjs';

const FOLDERS = ['test/cases', '../shared/cases'];

/** Undefined where the case is one that the project may not copy, and its folder is absent. */
export function listed(name) {
  const folder = FOLDERS.find((candidate) => existsSync(`${candidate}/${name}.json`));
  if (!folder) return void console.log(`Skipped ${name}: it is in neither ${FOLDERS.join(' nor ')}.`);
  const [answers, key] = name.startsWith('real/') ? [`${folder}/real`, name.slice('real/'.length)] : [folder, name];
  const bracket = JSON.parse(readFileSync(`${answers}/expected.json`, 'utf8'))[key];
  return {
    name: name.replace(/^(published|plants|pglib-uc|real|hard)\//, ''),
    file: `${folder}/${name}.json`,
    bracket,
  };
}

export function generated(seed, units, periods) {
  return { name: `seed ${seed}, ${units}×${periods}`, file: saved(generateCase({ seed, units, periods })) };
}

function varied(name, seed) {
  const { name: shown, file } = listed(name);
  return { name: `${shown}, seed ${seed}`, file: saved(varyCase(JSON.parse(readFileSync(file, 'utf8')), seed)) };
}

const LONG_HORIZONS = ['week-6', 'week-quarter-hours-6', 'month-6', 'five-minutes-6'];

const named = (prefix, endings) => () => endings.map((ending) => listed(prefix + ending)).filter(Boolean);
const all =
  (...lists) =>
  () =>
    lists.flatMap((list) => list());

export const GROUPS = {
  day: {
    gap: 1e-4,
    limitSeconds: 300,
    cases: all(
      named('plants/day-', [6, 12]),
      named('published/', ['kazarlis-10', 'kazarlis-20', 'egret-1', 'egret-2', 'egret-3']),
      named('orlib/10_0_', [1, 2]),
    ),
  },
  long: {
    gap: 1e-3,
    limitSeconds: 300,
    cases: all(
      named('plants/', ['quarter-hours-12', 'week-20']),
      named('published/kazarlis-', [40, 60, 80, 100]),
      named('orlib/', ['50_0_1', '100_0_1', '200_0_1']),
    ),
  },
  rts: { gap: 1e-2, limitSeconds: 300, cases: named('pglib-uc/rts_gmlc-2020-', ['01-27', '07-06', '12-23']) },
  large: {
    gap: 1e-2,
    limitSeconds: 400,
    cases: named('pglib-uc/', [
      'ca-2014-09-01_reserves_3',
      'ca-Scenario400_reserves_1',
      'ferc-2015-01-01_hw',
      'ferc-2015-04-01_lw',
    ]),
  },
  wide: {
    gap: 1e-4,
    limitSeconds: 60,
    cases: () =>
      [
        listed('orlib/50_0_1'),
        listed('pglib-uc/rts_gmlc-2020-11-25'),
        ...GROUPS.rts.cases(),
        ...GROUPS.large.cases(),
      ].filter(Boolean),
  },
  stations: {
    gap: 1e-4,
    limitSeconds: 300,
    cases: named('real/station-', [3, 6, 12, '6-quarter-hours']),
  },
  horizons: { gap: 1e-4, limitSeconds: 60, cases: named('hard/', LONG_HORIZONS) },
  varied: {
    gap: 1e-4,
    limitSeconds: 60,
    cases: (firstSeed) =>
      [...LONG_HORIZONS.map((name) => `hard/${name}`), 'real/station-6'].flatMap((name) =>
        [0, 1].map((k) => varied(name, firstSeed + k)),
      ),
  },
  ramps: { gap: 1e-4, limitSeconds: 30, cases: named('hard/', ['slow-ramps']) },
  generated: {
    gap: 1e-4,
    limitSeconds: 60,
    cases: (firstSeed) => [0, 1, 2, 3, 4, 5, 6, 7].map((k) => generated(firstSeed + k, 6 + k, 24)),
  },
  quick: { gap: 1e-4, limitSeconds: 30, cases: named('', ['plants/day-6', 'plants/day-12', 'published/kazarlis-10']) },
};
