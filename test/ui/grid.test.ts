import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readClipboardText, writeClipboardText } from '../../src-renderer/ui/grid/clipboard-text';
import { placeAfterKey } from '../../src-renderer/ui/grid/grid-keys';

describe('the clipboard', () => {
  it("drops Excel's last line break, and keeps an empty cell between two others", () => {
    expect(readClipboardText('1,5\t2\r\n3\t\r\n')).toEqual([
      ['1,5', '2'],
      ['3', ''],
    ]);
    expect(readClipboardText('1\r\n\r\n3\r\n')).toEqual([['1'], [''], ['3']]);
  });

  it('reads a quoted cell whole, and leaves stray quotes in theirs', () => {
    expect(readClipboardText('"a\tb"\t2\n')).toEqual([['a\tb', '2']]);
    expect(readClipboardText('"North" GT\t2\n"South\t3\n')).toEqual([
      ['"North" GT', '2'],
      ['"South', '3'],
    ]);
  });

  it('hands a spreadsheet no formula, and negative numbers as numbers', () => {
    expect(writeClipboardText([['=1+2', '-A1', '@x', '-1,5', '-2e-7']])).toBe("'=1+2\t'-A1\t'@x\t-1,5\t-2e-7");
  });

  it('reads back what it wrote', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 ,"\t\n=-'), minLength: 1 });
    const rows = fc.array(fc.tuple(cell, cell), { minLength: 1 });
    await fc.assert(
      fc.property(rows, (texts) => void expect(readClipboardText(writeClipboardText(texts))).toEqual(texts)),
      { seed: 1 },
    );
  });
});

describe('keys', () => {
  const size = { rows: 50, columns: 3, pageRows: 10 };
  it.each([
    [{ key: 'ArrowUp' }, [0, 1], [0, 1]],
    [{ key: 'ArrowDown', ctrlKey: true }, [3, 1], [49, 1]],
    [{ key: 'PageDown' }, [3, 1], [13, 1]],
    [{ key: 'End' }, [3, 0], [3, 2]],
    [{ key: 'Home', metaKey: true }, [3, 2], [0, 0]],
    [{ key: 'Enter', shiftKey: true }, [3, 1], [2, 1]],
    [{ key: 'Tab' }, [3, 2], [4, 0]],
    [{ key: 'Tab' }, [49, 2], [49, 2]],
    [{ key: 'Tab', shiftKey: true }, [3, 0], [2, 2]],
  ])('%o leads from %j to %j', (event, [row, column], [toRow, toColumn]) => {
    expect(placeAfterKey(event, { row, column }, size)).toEqual({ row: toRow, column: toColumn });
  });
});
