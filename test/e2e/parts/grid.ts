import type { Locator, Page } from '@playwright/test';

/** Pastes into whatever has the focus. The system's clipboard is left alone, since tests that run at once share it. */
export function pasteText(page: Page, text: string) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

/** Rows as Excel puts them on the clipboard. */
export const fromExcel = (rows: unknown[]) => rows.map((row) => `${[row].flat().join('\t')}\r\n`).join('');

/** A spreadsheet of an editor. Rows count from 1, and columns go by their headings. */
export class Grid {
  readonly root: Locator;

  constructor(
    private readonly page: Page,
    name: string,
  ) {
    this.root = page.getByRole('grid', { name, exact: true });
  }

  cell(row: number, heading: string) {
    return this.root.locator(`[aria-rowindex="${row + 1}"] > [data-column="${heading}"]`);
  }

  /** The cell that the keyboard is on, while the grid has the focus. */
  get focusedCell() {
    return this.root.and(this.page.locator(':focus')).locator('.active');
  }

  async type(row: number, heading: string, text: string) {
    await this.cell(row, heading).click();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  async paste(row: number, heading: string, rows: unknown[]) {
    await this.cell(row, heading).click();
    await pasteText(this.page, fromExcel(rows));
  }
}
