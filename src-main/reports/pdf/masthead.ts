import type { Content } from 'pdfmake/interfaces';
import { fit, INK, LINE_HEIGHT, type Page } from './typesetter';

/** Content with the height that it takes, for a page that must not overflow. */
export interface Sized {
  content: Content;
  height: number;
}

interface Masthead {
  kind: string;
  /** Small, at the top right. */
  stamp: string;
  title: string;
  /** The first is set large, the others small. */
  lines: string[];
}

/** The top of a first page. A long line is set smaller, and shortened only where that is not enough. */
export function masthead(page: Page, { kind, stamp, title, lines }: Masthead): Sized {
  const oneLine = (text: string, largest: number, smallest: number, style: { bold?: boolean; color?: string } = {}) => {
    const fontSize = Math.min(
      Math.max((page.width - 1) / page.widthOf(text, { size: 1, ...style }), smallest),
      largest,
    );
    return { text: fit(page, text, { size: fontSize, ...style }, page.width), fontSize, marginTop: 3, ...style };
  };
  const [first, ...others] = lines;
  const stack = [
    oneLine(title, 20, 10, { bold: true }),
    oneLine(first, 11.5, 8),
    ...others.map((line) => oneLine(line, 8, 7, { color: INK.muted })),
  ];
  const top: Content = {
    columns: [
      { text: kind.toUpperCase(), bold: true, width: 'auto' },
      { text: stamp, alignment: 'right' },
    ],
    fontSize: 7.5,
    color: INK.muted,
  };
  const height = stack.reduce((total, { fontSize }) => total + fontSize * LINE_HEIGHT + 3, 7.5 * LINE_HEIGHT);
  return { content: [top, ...stack], height };
}
