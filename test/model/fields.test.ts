import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { CASE_FIELD, followRename, SUBJECT_LISTS } from '../../src-main/model/case/fields';
import { sliceCase } from '../../src-main/model/case/horizon';
import { caseSchema } from '../../src-main/model/case/schema';
import { validateCase } from '../../src-main/model/validation';

const isNumber = ({ type }) => type === 'number' || type === 'integer';
const membersOf = (schema) => schema.anyOf ?? schema.oneOf ?? [schema];

/** Where a JSON Schema and the fields declared for it disagree. */
function disagreements(schema, field, path = 'case') {
  if (!field) return [`${path} has no declaration`];
  const members = membersOf(schema);
  const items = members.flatMap((member) => member.items ?? []);
  const keys = Object.assign({}, ...[...members, ...items].map(({ properties }) => properties));
  const subjects = SUBJECT_LISTS.map(({ list }) => list.noun);
  const complaints = {
    'must be declared a series': items.some(isNumber) && !field.series,
    'is no series': field.series && !items.some(isNumber),
    'must be declared a list': items.some(({ properties }) => properties) && !field.list,
    'has another limit in its schema': field.list && (schema.maxItems ?? field.list.most) !== field.list.most,
    'must be declared a span': 'from' in keys && keys.from.type === 'integer' && !field.list?.isSpan,
    'needs a measure': [...members, ...items].some(isNumber) && !field.measure && !field.isCount,
    'refers to nothing in a plant': field.refersTo?.some((subject) => !subjects.includes(subject)),
  };
  return [
    ...Object.keys(complaints).flatMap((text) => (complaints[text] ? `${path} ${text}` : [])),
    ...Object.keys(field.fields ?? {}).flatMap((key) => (key in keys ? [] : `${path}.${key} is not in the schema`)),
    ...Object.keys(keys).flatMap((key) => disagreements(keys[key], field.fields?.[key], `${path}.${key}`)),
  ];
}

describe('the declared fields', () => {
  it('are those of the schema', () => {
    expect(disagreements(z.toJSONSchema(caseSchema), CASE_FIELD)).toEqual([]);
  });

  it('miss a key that only the schema has', () => {
    const wider = caseSchema.extend({ scenario: caseSchema.shape.scenario.extend({ rainMm: z.number() }) });
    expect(disagreements(z.toJSONSchema(wider), CASE_FIELD)).toEqual(['case.scenario.rainMm has no declaration']);
  });
});

const whole = () => ({
  format: 'stoker-case',
  version: 1,
  plant: {
    name: 'P',
    fuels: [{ name: 'A', pricePerGj: 5 }],
    units: [{ name: 'A', minMw: 0, maxMw: 9, fuel: 'A', heat: { kind: 'quadratic', a: 0, b: 1, c: 0 } }],
  },
  scenario: {
    name: 'S',
    start: '2026-03-29T00:00:00+01:00',
    timeZone: 'Europe/Berlin',
    periodMinutes: 60,
    demandMw: [1, 2, 3, 4, 5],
    reserve: { mw: [5, 4, 3, 2, 1] },
    windows: [
      { unit: 'A', kind: 'off', from: 1, to: 2 },
      { unit: 'A', kind: 'on', from: 2, to: 3 },
      { unit: 'A', kind: 'derate', from: 4, to: 5, mw: 7 },
      { unit: 'A', kind: 'off', from: 5, to: 5 },
    ],
    renewables: [{ name: 'Wind', minMw: 0, maxMw: [6, 7, 8, 9, 10] }],
    market: { buy: { price: [11, 12, 13, 14, 15], limitMw: 3 } },
    fuelCaps: [{ fuel: 'A', gj: 50 }],
  },
});

describe('a slice of a case', () => {
  it('has its series and spans cut and its start moved, is valid, and leaves the whole alone', () => {
    const original = whole();
    const part = sliceCase(original, 3, 4);
    expect(part.scenario).toEqual({
      ...original.scenario,
      start: '2026-03-29T03:00:00+02:00',
      demandMw: [3, 4],
      reserve: { mw: [3, 2] },
      windows: [
        { unit: 'A', kind: 'on', from: 1, to: 1 },
        { unit: 'A', kind: 'derate', from: 2, to: 2, mw: 7 },
      ],
      renewables: [{ name: 'Wind', minMw: 0, maxMw: [8, 9] }],
      market: { buy: { price: [13, 14], limitMw: 3 } },
    });
    expect(validateCase(part).ok).toBe(true);
    expect(original).toEqual(whole());
  });

  it('over every period is the case, and outside them is refused', () => {
    expect(sliceCase(whole(), 1, 5)).toEqual(whole());
    expect(() => sliceCase(whole(), 0, 2)).toThrow(RangeError);
    expect(() => sliceCase(whole(), 2, 6)).toThrow(RangeError);
  });
});

it('a new name is followed by what refers to that subject, and not by its namesakes', () => {
  const { plant, scenario } = whole();
  followRename('plant', plant, 'fuel', 'A', 'Gas');
  followRename('scenario', scenario, 'fuel', 'A', 'Gas');
  expect(plant.units[0]).toMatchObject({ name: 'A', fuel: 'Gas' });
  expect([scenario.fuelCaps[0].fuel, scenario.windows[0].unit]).toEqual(['Gas', 'A']);
});
