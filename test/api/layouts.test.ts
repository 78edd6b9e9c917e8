import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { findOutdated } from '../../src-renderer/imports/outdated-choices';
import { demand, hourly, lines, series } from '../files/tables/tables';
import { temporaryFolder } from '../support/temporary-folder';
import { startRig } from './rig';

const daily = (title, names = 'Hour;North;South') =>
  lines(
    title,
    names,
    hourly((hour, power) => `${hour + 1};${power};5`),
  );
const keyOf = (file) => series(file).layout.key;

describe('a layout', () => {
  it.each([
    ['Prices for 03.03.2026, issued 02.03.2026 13:10', 'Prices for 14.03.2026, issued 13.03.2026 9:05'],
    ['Tuesday 31 March 2026', 'Wednesday 1 April 2026'],
    ['Sat, Oct 31, 2026; peak 1,204.5', 'Sun, Nov 1, 2026; peak 998'],
    ['Dienstag, 3. März 2026', 'Sonntag, 1. November 2026'],
  ])('stays from "%s" to "%s"', (today, tomorrow) => expect(keyOf(daily(today))).toBe(keyOf(daily(tomorrow))));

  it('differs with a word of the title, a column or a zone', () => {
    const files = [
      daily('Load UTC+1'),
      daily('Wind UTC+1'),
      daily('Load UTC+2'),
      daily('Load UTC+1', 'Hour;North;East'),
    ];
    expect(new Set(files.map(keyOf)).size).toBe(4);
  });
});

describe('remembered choices', () => {
  const { layout } = series(daily('Load'));
  const kept = { kind: 'demand', target: 'Demand', choices: { column: 'North' }, statedMeasure: '', spanMinutes: 1440 };

  async function started(folder?: string) {
    const rig = startRig(folder);
    const { plantId } = await rig.addCase();
    const file = { plantId, layout, fileName: 'load_2026-03-03.csv' };
    return {
      ...rig,
      file,
      remember: (changes = {}) => rig.call('layouts.remember', { ...file, ...kept, ...changes }),
      find: (changes = {}) => rig.call('layouts.find', { ...file, ...changes }),
    };
  }

  it("are kept in release 0.1.0's database, for one plant, across a restart, until they are forgotten", async () => {
    const folder = temporaryFolder();
    copyFileSync('test/store/fixtures/0.1.0.db', path.join(folder, 'stoker.db'));
    const { api, file, remember } = await started(folder);
    await remember({ choices: { column: 'South' } });
    await remember();
    await api.close();
    const { call } = startRig(folder);
    const found = await call('layouts.find', file);
    expect(found).toMatchObject([kept]);
    const other = await call('plants.add', { draft: { name: 'Other', units: [] } });
    expect(await call('layouts.find', { ...file, plantId: other.id })).toEqual([]);
    await call('layouts.forget', { id: found[0].id });
    expect(await call('layouts.find', file)).toEqual([]);
  });

  it.each([
    [
      { day: '2026-03-03', days: 2, timeZone: 'UTC', periodMinutes: 30, fileTimeZone: 'UTC-5' },
      { fileTimeZone: 'UTC-5' },
    ],
    [{ sheet: '03', column: 'Forecast 03.03.2026', where: ['Made=2026-03-02 10:00', 'Version=3'] }, {}],
    [{ sheet: 'Tuesday', where: ['Zone=North', 'Day=3 March 2026'] }, { where: ['Zone=North'] }],
    [
      { sheet: 'Sheet2', column: 'Zone 1', where: ['PTID=61757'] },
      { sheet: 'Sheet2', column: 'Zone 1', where: ['PTID=61757'] },
    ],
  ])('leave out what belongs to one day or one scenario: %j', async (choices, lasting) => {
    const { remember, find } = await started();
    await remember({ choices });
    expect((await find())[0].choices).toEqual(lasting);
  });

  it("of two series with one layout are told apart by the file's name", async () => {
    const { remember, find } = await started();
    await remember();
    await remember({ fileName: 'reserve_2026-03-03.csv', target: 'Reserve' });
    const likeliest = async (fileName) => (await find({ fileName }))[0].target;
    expect(await likeliest('load_2026-04-14 (1).csv')).toBe('Demand');
    expect(await likeliest('other.csv')).toBe('Reserve');
  });

  it("of a bare column hold only for its file's name", async () => {
    const { remember, find } = await started();
    const { layout } = series(lines(demand(24)));
    await remember({ layout });
    await remember({ layout, fileName: undefined, target: 'Reserve' });
    expect(await find({ layout, fileName: 'load_2026-03-04.csv' })).toMatchObject([{ target: 'Demand' }]);
    for (const fileName of ['wind.csv', undefined]) expect(await find({ layout, fileName })).toEqual([]);
  });
});

describe('a remembered choice is set aside', () => {
  function outdated(yesterday, today, choices) {
    const { statedMeasure, series: read } = series(yesterday, choices);
    const memory = { choices, statedMeasure, spanMinutes: read.values.length * read.periodMinutes };
    return findOutdated(memory, Object.keys(choices), series(today, choices))?.names[0];
  }
  const long = (zone, measure) =>
    lines(
      'Hour;Zone;Load;UOM',
      hourly((hour) => [zone, 'South'].map((name) => `${hour + 1};${name};5;${measure}`)),
    );

  it('where the file states another measure, wherever it does so', () => {
    const choices = { where: ['Zone=North'], unit: 'kW' };
    expect(outdated(long('North', 'KWT'), long('North', 'KWT'), choices)).toBeUndefined();
    expect(outdated(long('North', 'KWT'), long('North', 'MW'), choices)).toBe('unit');
    expect(outdated(lines(demand(24)), lines(demand(24), 'Values in GW'), { unit: 'kW' })).toBe('unit');
    expect(
      outdated(
        lines(demand(24)),
        lines(
          'Load',
          hourly((_, power) => `${power} MW`),
        ),
        { unit: 'kW' },
      ),
    ).toBe('unit');
  });

  it('where it overruled the file last time too', () => {
    const file = long('North', 'MW');
    expect(outdated(file, file, { where: ['Zone=North'], unit: 'kW' })).toBe('unit');
    expect(outdated(file, file, { where: ['Zone=North'], unit: '1000 kW' })).toBeUndefined();
  });

  it('where its series is gone, and another has a name like it', () => {
    expect(outdated(long('North', 'MW'), long('Northwest', 'MW'), { where: ['Zone=North'] })).toBe('where');
  });

  it('where rows without times have another count', () => {
    expect(outdated(lines(demand(48)), lines(demand(96)), { stepMinutes: 30 })).toBe('stepMinutes');
    expect(outdated(lines(demand(48)), lines(demand(46)), { stepMinutes: 30 })).toBeUndefined();
  });
});
