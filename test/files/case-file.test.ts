import { readdirSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatCaseFile, parseCaseFile, readCaseFile } from '../../src-main/files/case-file';
import { decodeText } from '../../src-main/files/decode-text';
import { parseResultFile } from '../../src-main/files/result-file';
import { InputError } from '../../src-main/model/basics/input-error';
import { LIMITS } from '../../src-main/model/basics/limits';
import { planOf, smallCase } from '../model/small-case';
import { propertyRuns } from '../solver/exhaustive/tiny-cases';

const text = readFileSync('resources/examples/tuncbilek.json', 'utf8');
const open = (content: string | Uint8Array) => parseCaseFile(Buffer.from(content), 'day.json');

describe('a case file', () => {
  it.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['Windows line ends', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ])('opens with %s', (_, bytes) => {
    expect(open(bytes)).toEqual(JSON.parse(text));
  });

  it.each([
    ['empty', ' \n', 'day.json is empty.'],
    ['cut off', text.slice(0, 700), 'day.json is cut off'],
    ['deeply nested', '['.repeat(1e6), 'nested more than 32 levels'],
    ['a flood of values', `[${'1,'.repeat(LIMITS.jsonValues)}1]`, 'more than the limit'],
    ['too large', new Uint8Array(LIMITS.fileBytes + 1), 'larger than the limit of 64 MB'],
    ['a table', 'name,minMw\nA,20', 'is not a JSON file'],
    ['mistyped', '{\n"format": "stoker-case"\n"version": 1}', 'not valid JSON in line 3'],
    [
      'written with NaN',
      '{\n"format": "stoker-case",\n"version": NaN, "plant": {}}',
      "in line 3: Unexpected token 'N'.",
    ],
    ['in two minds', '{"plant": {"name": "A",\n"name": "B"}}', 'gives the key "name" twice, the second time in line 2'],
    ['in a code page', Buffer.from(text, 'latin1'), 'save it as UTF-8'],
    ['a list', '[]', 'must be a set of keys and values'],
    ['a result', '{"format": "stoker-result"}', 'is a result, not a case'],
  ])('that is %s is refused with the cause', (_, content, message) => {
    expect(() => open(content)).toThrow(InputError);
    expect(() => open(content)).toThrow(message);
  });

  it('that cannot be read is refused with the cause', async () => {
    await expect(readCaseFile('no-such.json')).rejects.toThrow('Cannot read no-such.json: there is no such file.');
    await expect(readCaseFile('test')).rejects.toThrow('it is a folder');
  });

  it.each(readdirSync('resources/examples'))('%s exports and opens again with nothing lost', (name) => {
    const example = readFileSync(`resources/examples/${name}`, 'utf8');
    expect(JSON.parse(formatCaseFile(open(example)))).toEqual(JSON.parse(example));
  });
});

describe('a result file', () => {
  const plan = planOf(smallCase(), [20, 0, 20, 20]);
  const read = (json) => parseResultFile(Buffer.from(JSON.stringify(json)), 'run.json');

  it('gives its plan', () => {
    expect(read({ format: 'stoker-result', version: 1, status: 'optimal', cost: 5, ...plan })).toEqual({
      cost: 5,
      ...plan,
    });
  });

  it.each([
    [{ format: 'stoker-result', status: 'infeasible' }, 'holds no plan'],
    [{ ...plan, version: 2 }, 'a later Stoker'],
    [smallCase(), 'is a case, not a result'],
    [{ units: [{ name: 'A', on: [1, 2], mw: [5, 5] }] }, '"A": on must be 0 or 1 in period 2.'],
    [{ units: [{ name: 'A', on: [1, 1], mw: [null, 5] }] }, '"A": mw must be a number in period 1.'],
  ])('is refused with the cause (%#)', (json, message) => {
    expect(() => read(json)).toThrow(message);
  });
});

it.each([
  ['case', parseCaseFile, text],
  ['result', parseResultFile, JSON.stringify(planOf(smallCase(), [20, 0, 20, 20]))],
])('the %s reader meets damaged bytes with an InputError and nothing else', async (_, parse, sound) => {
  const patch = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...'{}[]",:\\-e', 'null', '1e999').map((piece) => Buffer.from(piece)),
  );
  const survives = fc.property(
    fc.constantFrom('utf8', 'utf16le'),
    fc.nat(),
    fc.oneof(fc.nat(9), fc.nat(4000)),
    patch,
    (encoding, place, cut, inserted) => {
      const bytes = Buffer.from(sound, encoding);
      const at = place % bytes.length;
      try {
        parse(Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + cut)]), 'file.json');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    },
  );
  await fc.assert(survives, propertyRuns(500));
});

it('text that is not Unicode is read in a code page, and said to be a guess', () => {
  expect(decodeText(Uint8Array.of(0x80, 0xfc))).toEqual({ text: '€ü', encoding: 'windows-1252', isGuess: true });
  expect(decodeText(Uint8Array.of(0xdd, 0xfe))).toEqual({ text: 'İş', encoding: 'windows-1254', isGuess: true });
  expect(decodeText(Uint8Array.of(0xdd), 'windows-1251')).toEqual({
    text: 'Э',
    encoding: 'windows-1251',
    isGuess: false,
  });
});
