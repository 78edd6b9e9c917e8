import { describe, expect, it } from 'vitest';
import { readMeters } from '../../src-main/files/tables/meters';
import { renderReport } from '../../src-main/reports';
import { solve } from '../../src-main/solver/host/solve';
import { loadCase } from '../known-cases';
import { smallCase } from '../model/small-case';

const berlin = (start, periods = 4) => ({ start, timeZone: 'Europe/Berlin', demandMw: Array(periods).fill(120) });
const dated = smallCase({}, berlin('2026-03-10T00:00:00+01:00'));
const read = (text, planned = dated, choices = {}) => readMeters(Buffer.from(text), planned, choices);
const mwOf = (...given: Parameters<typeof read>) => {
  const { problem, readings } = read(...given);
  expect(problem).toBeUndefined();
  return readings.units.map(({ mw }) => mw);
};
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
const clock = (minutes) => [Math.floor(minutes / 60), minutes % 60].map((n) => String(n).padStart(2, '0')).join(':');
const BOTH = [
  [50, 60],
  [70, 0],
];

describe('a meter file', () => {
  it.each([
    ['period numbers', 'Period,A,B\n1,50,70\n2,60,0'],
    ['no times', 'A,B\n50,70\n60,0'],
    ['clock times, in another order', 'Time;b (MW);A net MW\n00:00;70,0;50\n01:00;0;60,0'],
    ['kW under a title', 'Meters\n\nTime,A [kW],B [kW]\n2026-03-10 00:00,50000,70000\n2026-03-10 01:00,60000,0'],
    ['a row of measures', 'Hour,A,B\n,kWh,MW\n1,50000,70\n2,60000,0'],
    ['UTC among other days', 'UTC,A,B\n2026-03-09T22:00Z,1,1\n2026-03-09T23:00Z,50,70\n2026-03-10T00:00Z,60,0'],
    ['rows that are still empty', 'Period,A,B\n1,50,70\n2,60,0\n3,,\n4,,'],
    ['a row a unit and time', 'Time,Unit,MW\n00:00,A,50\n00:00,B,70\n01:00,A,60\n01:00,B,0'],
    ['other columns of a unit', 'Period,A planned MW,A actual MW,B MVAr,B MW\n1,1,50,2,70\n2,1,60,2,0'],
    ['MWh of half hours', 'Time,A MWh,B MWh\n00:00,20,35\n00:30,30,35\n01:00,30,0\n01:30,30,0\n02:00,9,9'],
  ])('is read with %s', (_, text) => expect(mwOf(text)).toEqual(BOTH));

  it('is read with the hours across', () => {
    expect(mwOf('MW,00:00,01:00,02:00,03:00\nA,50,60,61,62\nB,70,0,1,2')).toEqual([
      [50, 60, 61, 62],
      [70, 0, 1, 2],
    ]);
  });

  it('does not take a unit for a column of times, nor one name for a longer one', () => {
    const planned = smallCase({ name: 'Block 1' });
    planned.plant.units[1].name = 'Block 11';
    expect(mwOf('Block_11,BLOCK1\n70,50\n0,60', planned)).toEqual(BOTH);
  });

  it('has 25 hours on the day that the clocks go back', () => {
    const planned = smallCase({}, berlin('2026-10-25T00:00:00+02:00', 25));
    const text = `Time,A,B\n${lines(25, (at) => `25.10.2026 ${clock(60 * (at > 2 ? at - 1 : at))},${30 + at},0`)}`;
    expect(mwOf(text, planned)[0]).toEqual(Array.from({ length: 25 }, (_, at) => 30 + at));
  });

  it('is cut to a plan that begins in the afternoon', () => {
    const text = `Time,A,B\n${lines(96, (at) => `2026-03-10 ${clock(15 * at)},${at},100`)}`;
    expect(mwOf(text, smallCase({}, berlin('2026-03-10T14:00:00+01:00', 2)))[0]).toEqual([57.5, 61.5]);
  });

  it.each([
    ['Period,A,B\n1,50,70\n2,,0\n3,1,1', /Line 3 has no value in column "A"/],
    ['Period,A,B\n1,50,70\n2,60,\n3,,', /Line 3 has no value in column "B"/],
    ['Period,A,B\n1,50,70\n3,60,0', /60 minutes are missing between line 2/],
    ['Period,A,B\n2,50,70\n3,60,0', /begin on line 2 with "2", 60 minutes after the plan/],
    ['Time,A,B\n2026-03-11 00:00,50,70\n2026-03-11 01:00,50,70', /plan is for 2026-03-10, but .* 2026-03-11 00:00/],
    ['Period,A,B\n1,50000,70000', /Line 2 gives 50,000 MW in "A", but the maximum of A is 100 MW/],
    ['Period,A (kW),B\n1,50000,70', /"A \(kW\)" states a measure, but "B" does not/],
    ['Period,A (MVAr),B\n1,50,70', /"A \(MVAr\)".*What are the values in/],
    [`Time,A,B\n${lines(4, (at) => `${clock(15 * at)},15,30`)}`, /as low as the MWh of 15 minutes/],
    ['Period,A,A,B\n1,50,51,70', /Several columns could hold the output of A/],
    [`Period,A,B\n${lines(7, (at) => `${at + 1},50,70`)}`, /7 numbered rows, and the plan 4 periods/],
    ['', /empty/],
  ])('is refused with the place and the cause: %j', (text, message) => {
    expect(read(text).problem?.message).toMatch(message);
  });

  it('asks for the column of a unit, and takes each answer', () => {
    const text = 'Period,A,Boiler\n1,50,70\n2,60,0';
    const answers = read(text).problem.answers.map(({ value }) => value);
    expect(answers).toEqual(['B=Boiler', 'B=off', 'B=planned']);
    expect(answers.map((answer) => mwOf(text, dated, { map: [answer] })[1])).toEqual([[70, 0], [0, 0], undefined]);
  });

  it.each(['real/station-3', 'real/modes-dual-fuel'])("may be Stoker's own schedule of %s", async (name) => {
    const planned = loadCase(name);
    const result = await solve({ case: planned, options: { method: 'fmsg', gap: 0.02, timeLimitSeconds: 60 } });
    for (const [format, csvDialect] of [['csv', 'comma'], ['csv', 'semicolon'], ['xlsx']]) {
      const bytes = await renderReport({ case: planned, appVersion: '1', result }, format, { csvDialect });
      const { readings, problem, notes } = readMeters(bytes, planned);
      expect(problem).toBeUndefined();
      expect(JSON.stringify(notes)).not.toContain('Not read');
      for (const [at, { mw, on, mode }] of result.units.entries()) {
        expect(readings.units[at].mw).toEqual(mw.map((value) => expect.closeTo(value, 3)));
        expect([readings.units[at].on ?? on, readings.units[at].mode]).toEqual([on, mode]);
      }
      expect(readings.parts.length > 0).toBe(name.includes('station'));
    }
  });
});
