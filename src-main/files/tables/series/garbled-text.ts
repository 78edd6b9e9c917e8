import { decode } from '../../decode-text';
import { offeredEncodings } from '../../encodings';
import { quote, TableProblem } from '../reading';
import type { Sheet } from '../sheets/sheet';

const ROWS_SEARCHED = 20;
const LIKELY = ['shift_jis', 'gb18030', 'big5', 'euc-kr', 'euc-jp', 'windows-1251', 'windows-1253', 'windows-874'];
const SAMPLE_CHARACTERS = 24;

/** Another script read as Latin gives whole words of accented letters, or such letters among stray signs. */
function isGarbled(text: string): boolean {
  const words = text.split(/[\s\p{Pd}\0-@[-`{-~]+/u);
  return words.some((word) => {
    const inner = word.replace(/^[“„‘«]|[”“’»]$/g, '');
    const runs = inner.match(/\P{ASCII}{3,}/gu) ?? [];
    return runs.some((run) => /\p{L}/u.test(run) && (run === inner || /[^\p{L}’]/u.test(run)));
  });
}

/** A heading that cannot be read may hide a measure, so the encoding is asked for, with a sample of each likely one. */
export function refuseGarbled({ rows, used }: Sheet, bytes: Uint8Array): void {
  const row = rows.slice(0, ROWS_SEARCHED).find(({ cells }) => cells.some((cell) => isGarbled(String(cell))));
  if (!row) return;
  const answers = [...LIKELY, used.encoding].flatMap((encoding) => {
    const offered = offeredEncodings().find(({ value }) => value === encoding);
    const text = offered && decode(bytes, offered.value);
    const sample = text?.match(new RegExp(`\\P{ASCII}.{0,${SAMPLE_CHARACTERS}}`, 'u'))?.[0];
    return offered && sample ? { value: offered.value, label: `${offered.label}: ${quote(sample)}` } : [];
  });
  throw new TableProblem(`The file is not Unicode, and line ${row.line} is not in Latin letters. Which reads right?`, {
    choice: 'encoding',
    answers,
    line: row.line,
  });
}
