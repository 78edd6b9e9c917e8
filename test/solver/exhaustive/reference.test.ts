import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import jsonSchema from '../../../resources/case.schema.json';
import { checkPlan } from '../../../src-main/model/checker';
import { explainPlan } from '../../../src-main/model/explain';
import { validateCase } from '../../../src-main/model/validation';
import { expectedFor, loadCase, smallRealCases } from '../../known-cases';
import { RULES, rulesMetIn } from '../drawn/rules-met';
import { searchExhaustively } from './exhaustive-search';
import { propertyRuns, tinyCases } from './tiny-cases';

describe('the exhaustive search', () => {
  it.each([
    'co2-cap',
    'fuel-cap',
    'first-period-ramp',
    'market',
    'non-convex-curve',
    'renewables',
    'reserve-ramp',
    'stop-limit-first-period',
  ])('finds the known optimum of rules/%s', (name) => {
    expect(searchExhaustively(loadCase(`rules/${name}`))?.cost).toBeCloseTo(expectedFor(`rules/${name}`).upper, 1);
  });

  it.each(smallRealCases)('finds the known optimum of %s', (name) => {
    expect(searchExhaustively(loadCase(name))?.cost).toBeCloseTo(expectedFor(name).upper, 2);
  });

  it('loses nothing by the commitments that it passes over', async () => {
    const agrees = fc.property(tinyCases, (tiny) => {
      const [quick, full] = [false, true].map((triesAll) => searchExhaustively(tiny, { triesAll })?.cost ?? Infinity);
      expect(quick).toBeCloseTo(full, 4);
    });
    await fc.assert(agrees, propertyRuns(40));
  });

  it('finds plans that the checker passes, at the cost that it and the explanation give', async () => {
    const agrees = fc.property(tinyCases, (tiny) => {
      expect(validateCase(tiny)).toEqual({ ok: true, case: tiny });
      const best = searchExhaustively(tiny);
      if (!best) return;
      expect(checkPlan(tiny, best.plan)).toEqual({ findings: [], cost: expect.closeTo(best.cost, 4) });
      const { costByKind, unitSummaries } = explainPlan(tiny, best.plan);
      expect(Object.values(costByKind).reduce((sum, part) => sum + part)).toBeCloseTo(best.cost, 4);
      const unitKinds = new Set(unitSummaries.flatMap((summary) => Object.keys(summary.costByKind)));
      const ofUnits = [...unitKinds].reduce((sum, kind) => sum + costByKind[kind], 0);
      expect(unitSummaries.reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(ofUnits, 4);
    });
    await fc.assert(agrees, propertyRuns(100));
  });
});

it('draws tiny cases on every key of the format', async () => {
  const drawn = JSON.stringify(await fc.sample(tinyCases, propertyRuns(100)));
  const schemaKeys = [
    ...JSON.stringify(jsonSchema).matchAll(/"(\w+)":\{"(?:type|anyOf|oneOf|\$ref|description)"/g),
  ].map(([, key]) => key);
  const labelsOnly = [
    'currency',
    'start',
    'timeZone',
    'measure',
    'heatingValueGj',
    'gasDayStart',
    'lookAheadPeriods',
    'items',
  ];
  expect(schemaKeys.length).toBeGreaterThan(50);
  expect(schemaKeys.filter((key) => !drawn.includes(`"${key}":`) && !labelsOnly.includes(key))).toEqual([]);
  for (const kind of ['off', 'on', 'derate', 'fixed', 'points', 'quadratic'])
    expect(drawn).toContain(`"kind":"${kind}"`);
  for (const rule of ['ramp', 'capacity']) expect(drawn).toContain(`"rule":"${rule}"`);
});

it('draws every rule in a tiny case that has a plan', async () => {
  const unmet = new Set(RULES);
  for (const tiny of await fc.sample(tinyCases, propertyRuns(400))) {
    const best = unmet.size > 0 ? searchExhaustively(tiny) : undefined;
    for (const rule of best ? rulesMetIn(tiny, best.plan) : []) unmet.delete(rule);
  }
  expect([...unmet]).toEqual([]);
});
