import type { ContentSvg } from 'pdfmake/interfaces';
import { fit, FONT, INK, printable, type Page } from './typesetter';

export const LABEL = { size: 6.8 };

interface TextStyle {
  size?: number;
  color?: string;
  anchor?: 'start' | 'middle' | 'end';
}

export interface Stroke {
  color: string;
  width: number;
  dashed?: boolean;
}

export type Point = [x: number, y: number];

export interface LegendEntry {
  label: string;
  /** A colour is shown as a swatch, a stroke as a short line. */
  mark: string | Stroke;
}

export const HAIRLINE: Stroke = { color: INK.hairline, width: 0.4 };
const LEGEND = { rowHeight: 10.5, swatch: 11, gap: 10, longestLabel: 170 };

const round = (length: number) => Math.round(length * 100) / 100;
const escapeXml = (text: string) => printable(text).replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const pathOf = (points: Point[]) => `M${points.map(([x, y]) => `${round(x)} ${round(y)}`).join('L')}`;

/** Vector shapes and real text, as wide as the page. Lengths count right and down from its top left corner. */
export class Drawing {
  private readonly shapes: string[] = [];

  constructor(readonly page: Page) {}

  area(points: Point[], color: string): void {
    this.shapes.push(`<path d="${pathOf(points)}Z" fill="${color}"/>`);
  }

  box(x: number, y: number, width: number, height: number, color: string): void {
    this.area(
      [
        [x, y],
        [x + width, y],
        [x + width, y + height],
        [x, y + height],
      ],
      color,
    );
  }

  line(points: Point[], { color, width, dashed }: Stroke): void {
    const dashes = dashed ? ' stroke-dasharray="2.5 1.5"' : '';
    this.shapes.push(`<path d="${pathOf(points)}" fill="none" stroke="${color}" stroke-width="${width}"${dashes}/>`);
  }

  /** `y` is the middle of the text's height. */
  text(text: string, x: number, y: number, { size = LABEL.size, color = INK.text, anchor = 'start' }: TextStyle = {}) {
    const place = `x="${round(x)}" y="${round(y + size * 0.36)}" text-anchor="${anchor}"`;
    this.shapes.push(
      `<text ${place} font-family="${FONT}" font-size="${size}" fill="${color}">${escapeXml(text)}</text>`,
    );
  }

  /** Flows the entries in rows from a corner to the right edge, and gives the height that they took. */
  legend(entries: LegendEntry[], left: number, top: number): number {
    let x = left;
    let y = top + LEGEND.rowHeight / 2;
    for (const { label, mark } of entries) {
      const text = fit(this.page, label, LABEL, LEGEND.longestLabel);
      const width = LEGEND.swatch + 3 + this.page.widthOf(text, LABEL);
      if (x + width > this.page.width) [x, y] = [left, y + LEGEND.rowHeight];
      if (typeof mark === 'string') this.box(x, y - 3, LEGEND.swatch, 6, mark);
      else
        this.line(
          [
            [x, y],
            [x + LEGEND.swatch, y],
          ],
          mark,
        );
      this.text(text, x + LEGEND.swatch + 3, y);
      x += width + LEGEND.gap;
    }
    return entries.length > 0 ? y + LEGEND.rowHeight / 2 - top : 0;
  }

  finish(height: number): ContentSvg {
    const { width } = this.page;
    const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
    return { svg: `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${this.shapes.join('')}</svg>`, font: FONT };
  }
}
