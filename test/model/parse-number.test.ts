import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { detectDecimalMark, parseNumber, parseTypedNumber } from '../../src-main/model/words/parse-number';

describe('parseNumber', () => {
  it.each([
    ['1,234.5', '.', 1234.5],
    ['1.234,5', ',', 1234.5],
    ['1\u00a0234,5', ',', 1234.5],
    ["1'234.5", '.', 1234.5],
    ['1,23,456.5', '.', 123456.5],
    [' −3 ', '.', -3],
    ['(3,5)', ',', -3.5],
    ['3-', '.', -3],
    ['+.5', '.', 0.5],
    ['1,5E-03', ',', 0.0015],
    ['-0', '.', 0],
  ] as const)('reads %s with the mark %s', (text, mark, value) => {
    expect(parseNumber(text, mark)).toBe(value);
  });

  it.each(['', ' ', '-', '.', 'N/A', '1,5', '0,500', '1.2.3', '12 34', '0x10', 'Infinity', '1e999', 'e5', '--1'])(
    'finds no number in "%s" with a decimal point',
    (text) => expect(parseNumber(text, '.')).toBeUndefined(),
  );

  it('reads what each locale writes', async () => {
    const locales = [
      ['en-US', '.'],
      ['de-DE', ','],
      ['fr-FR', ','],
      ['de-CH', '.'],
      ['en-IN', '.'],
      ['sv-SE', ','],
    ] as const;
    await fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...locales), (hundredths, [locale, mark]) => {
        expect(parseNumber((hundredths / 100).toLocaleString(locale), mark)).toBe(hundredths / 100);
      }),
      { seed: 1 },
    );
  });
});

describe('detectDecimalMark', () => {
  it('lets one telling value settle its neighbours', () => {
    expect(detectDecimalMark(['1.234', '987,5', 'Unit A'])).toEqual({ mark: ',' });
    expect(detectDecimalMark(['1.234', '0.125'])).toEqual({ mark: '.' });
  });

  it('names the doubtful value where none tells', () => {
    expect(detectDecimalMark(['12', '1.234', '2.345'])).toEqual({ doubtful: '1.234' });
    expect(detectDecimalMark(['12', '13'])).toEqual({});
  });
});

it('reads a typed number with either mark', () => {
  expect(['1,5', '1.5', '1,500', '1.500'].map((text) => parseTypedNumber(text, '.'))).toEqual([1.5, 1.5, 1500, 1.5]);
});
