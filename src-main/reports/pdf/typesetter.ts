// Inlined, the fonts travel inside this chunk: there is no file to find in an installed or a packaged copy.
import boldFont from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import regularFont from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';
import pdfMake from 'pdfmake/build/pdfmake.js';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { PaperSize } from '../../model/options/export-options';

export const FONT = 'DejaVu';
export const WARNING = { ink: '#7a4a00', wash: '#fdf1d8' };
export const INK = { text: '#1b2430', muted: '#56616f', rule: '#8a94a0', hairline: '#d9dee4', wash: '#f1f4f7' };
/** In points, as every length of the PDF is. */
export const MARGIN = { side: 42, top: 42, bottom: 48 };
/** The height of a line of this font, as a multiple of its size. */
export const LINE_HEIGHT = 1.165;

const PAPERS: Record<PaperSize, { width: number; height: number }> = {
  a4: { width: 595.28, height: 841.89 },
  letter: { width: 612, height: 792 },
};

export interface Type {
  size: number;
  bold?: boolean;
}

/** The printable area of a page, and the measure of text on it. */
export interface Page {
  paper: PaperSize;
  width: number;
  height: number;
  widthOf: (text: string, type: Type) => number;
}

const base64Of = (dataUrl: string) => dataUrl.slice(dataUrl.indexOf(',') + 1);

pdfMake.addVirtualFileSystem({ regular: base64Of(regularFont), bold: base64Of(boldFont) });
pdfMake.setFonts({ [FONT]: { normal: 'regular', bold: 'bold', italics: 'regular', bolditalics: 'bold' } });
pdfMake.setUrlAccessPolicy(() => false);

export async function openPage(paper: PaperSize): Promise<Page> {
  const ruler = await pdfMake.createPdf({ content: [], defaultStyle: { font: FONT } }).getStream();
  ruler.registerFont('regular', Buffer.from(base64Of(regularFont), 'base64'));
  ruler.registerFont('bold', Buffer.from(base64Of(boldFont), 'base64'));
  // Summing letters ignores kerning, which only narrows a text, and is far faster than shaping each cell.
  const letterWidths = { regular: new Map<string, number>(), bold: new Map<string, number>() };
  const widthOf = (text: string, { size, bold }: Type) => {
    const weight = bold ? 'bold' : 'regular';
    let width = 0;
    for (const letter of text) {
      const letterWidth = letterWidths[weight].get(letter) ?? ruler.font(weight).fontSize(1).widthOfString(letter);
      letterWidths[weight].set(letter, letterWidth);
      width += letterWidth;
    }
    return width * size;
  };
  const { width, height } = PAPERS[paper];
  return { paper, width: width - 2 * MARGIN.side, height: height - MARGIN.top - MARGIN.bottom, widthOf };
}

/** On one line, and without the control codes that a font cannot draw. */
export function printable(text: string): string {
  return text.normalize('NFC').replace(/[\p{Cc}\p{Cs}\u2028\u2029\uFFFE\uFFFF]+/gu, ' ');
}

/** Shortened to a width. A share of what is kept comes from the end, where the names of like units differ. */
export function fit(page: Page, text: string, type: Type, width: number, tailShare = 1 / 3): string {
  const whole = printable(text);
  if (page.widthOf(whole, type) <= width) return whole;
  const letters = [...whole];
  for (let kept = Math.min(letters.length - 1, Math.floor(width)); kept > 2; kept--) {
    const tail = Math.ceil(kept * tailShare);
    const shortened = `${letters
      .slice(0, kept - tail)
      .join('')
      .trimEnd()}…${letters.slice(letters.length - tail).join('')}`;
    if (page.widthOf(shortened, type) <= width) return shortened;
  }
  return '…';
}

export interface Document extends Pick<TDocumentDefinitions, 'files'> {
  title: string;
  /** At the foot of every page, so that a loose sheet says where it belongs. */
  footer: string;
  content: Content[];
}

export async function typeset(page: Page, { title, footer, content, files }: Document): Promise<Uint8Array> {
  const footerText = fit(page, footer, { size: 7 }, page.width - 80);
  const pdf = pdfMake.createPdf({
    version: '1.7',
    language: 'en-GB',
    info: { title: printable(title), creator: 'Stoker', producer: 'Stoker' },
    pageSize: PAPERS[page.paper],
    pageMargins: [MARGIN.side, MARGIN.top, MARGIN.side, MARGIN.bottom],
    defaultStyle: { font: FONT, fontSize: 8.5, color: INK.text },
    content,
    files,
    footer: (number, count) => ({
      columns: [{ text: footerText }, { text: `Page ${number} of ${count}`, alignment: 'right', width: 70 }],
      fontSize: 7,
      color: INK.muted,
      margin: [MARGIN.side, 16, MARGIN.side, 0],
    }),
  });
  return new Uint8Array(await pdf.getBuffer());
}
