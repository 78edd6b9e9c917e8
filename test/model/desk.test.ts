import { expect, test } from 'vitest';
import { findOutageConflicts } from '../../src-main/model/desk/conflicts';
import { describeMoment, lastDayOf, momentsAt } from '../../src-main/model/desk/days';
import { compareStates, takeOver } from '../../src-main/model/desk/handover';
import { placeOutages } from '../../src-main/model/desk/outages';
import { readMoment, toMomentForm } from '../../src-renderer/outages/moment-form';

const timeZone = 'Europe/Berlin';
const dayOf = (start: string, periods: number, periodMinutes = 60) => ({
  name: 'Day',
  start,
  timeZone,
  periodMinutes,
  demandMw: new Array(periods).fill(1),
});
const outage = (startsAt: string, endsAt: string | null, more = {}) => ({
  ...{ id: 1, unit: 'A', kind: 'off', mw: null, timeZone, reason: '' },
  ...{ startsAt, endsAt, ...more },
});

test.each([
  ['2026-10-25T02:30:00+02:00', '2026-10-25T02:30:00+01:00', [[3, 4]]],
  ['2026-10-25T02:00:00+01:00', '2026-10-25T03:00:00+01:00', [[4, 4]]],
  ['2026-10-25T23:59:00+01:00', null, [[25, 25]]],
  ['2026-10-24T00:00:00+02:00', '2026-10-25T00:01:00+02:00', [[1, 1]]],
  ['2026-10-24T00:00:00+02:00', '2026-10-25T00:00:00+02:00', []],
  ['2026-10-26T00:00:00+01:00', null, []],
])('on a day of 25 hours, %s to %s takes the periods %j', (startsAt, endsAt, spans) => {
  const placed = placeOutages([outage(startsAt, endsAt)], dayOf('2026-10-25', 25));
  expect(placed.map(({ window }) => [window.from, window.to])).toEqual(spans);
});

test('a time that the clocks skip is refused, and one that they repeat can be either', () => {
  const read = (day: string, clock: string, turn = 0) => readMoment({ day, clock, turn }, timeZone);
  expect(read('2026-03-29', '2:30').fault).toBe('The clocks skip 02:30 on that day.');
  expect(read('2026-03-29', '25').fault).toBe('Write the time like 14:30.');
  expect(read('2026-03-29', '24:00').moment).toBe('2026-03-30T00:00:00+02:00');
  const twice = momentsAt('2026-10-25', '02:30', timeZone);
  expect(twice).toEqual(['2026-10-25T02:30:00+02:00', '2026-10-25T02:30:00+01:00']);
  expect(twice.map((moment) => readMoment(toMomentForm(moment, timeZone), timeZone).moment)).toEqual(twice);
  expect(describeMoment(twice[1], timeZone)).toBe('Sun 25 Oct 2026, 02:30 (UTC+1)');
});

test('days are counted from the hour at which a horizon begins', () => {
  const horizons = [
    dayOf('2026-03-02T06:00', 24),
    dayOf('2026-03-29', 24),
    dayOf('2026-03-02', 3),
    dayOf('2026-03-02', 30),
  ];
  expect(horizons.map(lastDayOf)).toEqual(['2026-03-02', '2026-03-29', '2026-03-02', '2026-03-03']);
});

test.each([
  [{ kind: 'off' }, { kind: 'on' }, true],
  [{ kind: 'off' }, { kind: 'derate', mw: 50 }, false],
  [{ kind: 'on' }, { kind: 'fixed', mw: 50 }, false],
  [{ kind: 'derate', mw: 5 }, { kind: 'on' }, true],
  [{ kind: 'derate', mw: 40 }, { kind: 'on' }, false],
  [{ kind: 'derate', mw: 40 }, { kind: 'fixed', mw: 50 }, true],
  [{ kind: 'fixed', mw: 40 }, { kind: 'fixed', mw: 50 }, true],
  [{ kind: 'off' }, { kind: 'on', from: 6 }, false],
])("the plant's %o against the scenario's %o is a conflict: %s", (terms, window, conflicts) => {
  const scenario = { ...dayOf('2026-03-02', 24), windows: [{ unit: 'A', from: 4, to: 8, ...window }] };
  const outages = [outage('2026-03-02T00:00:00+01:00', '2026-03-02T04:30:00+01:00', terms)];
  const find = (setAside) =>
    findOutageConflicts({ units: [{ name: 'A', minMw: 10 }] }, scenario, placeOutages(outages, scenario, setAside));
  expect(find([]).map(({ message }) => message)).toEqual(
    conflicts ? [expect.stringContaining('cannot both hold in periods 4 to 5')] : [],
  );
  expect(find([1])).toEqual([]);
});

test("a store's level is handed over, and the level that the day asks for at its end stays", () => {
  const scenario = { ...dayOf('2026-03-02', 24), storeLevels: [{ store: 'S', startMwh: 10, endMwh: 30 }] };
  const handed = { initial: [], storeLevels: [{ store: 'S', startMwh: 12.5, endMwh: 10 }] };
  expect(compareStates({ scenario }, scenario, handed)).toMatchObject([{ before: '10', after: '12.5' }]);
  takeOver(scenario, handed);
  expect(scenario.storeLevels).toEqual([{ store: 'S', startMwh: 12.5, endMwh: 30 }]);
  expect(compareStates({ scenario }, scenario, handed)).toEqual([]);
});
