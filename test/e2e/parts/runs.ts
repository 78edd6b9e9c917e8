import { expect, type Page } from '@playwright/test';

export function runControls(page: Page) {
  const panel = page.getByRole('region', { name: 'Run', exact: true });
  const progress = panel.getByRole('group', { name: 'Progress' });
  const press = () => panel.getByRole('button', { name: 'Solve' }).click();
  return {
    panel,
    progress,
    press,
    field: (label: string) => panel.getByLabel(label),
    earlierRuns: page.getByRole('region', { name: 'Runs of this scenario' }).getByRole('link', { name: /·/ }),
    firstPlan: () => expect(progress).toContainText(/Best cost\s*\d/, { timeout: 120_000 }),
    /** Presses Solve and waits for the result to open. */
    async solve() {
      await press();
      await page.waitForURL(/#\/runs\/\d+/, { timeout: 120_000 });
      return resultPage(page);
    },
  };
}

export function resultPage(page: Page) {
  const timeline = page.getByRole('grid', { name: 'Commitment timeline' });
  const pins = page.getByRole('group', { name: 'Pins' });
  return {
    timeline,
    pins,
    verdict: page.getByRole('region', { name: 'Verdict' }),
    cellNote: page.getByRole('region', { name: 'Commitment' }).getByRole('status').filter({ hasText: 'period' }),
    solveWithPins: () => pins.getByRole('button', { name: 'Solve with pins' }).click(),
    openTab: (name: string) => page.getByRole('tab', { name }).click(),
    /** Moves the mouse to the middle of a cell, on a timeline that shows all of its periods. */
    async pointAt(unit: string, period: number, periods: number) {
      const track = timeline.getByRole('row').filter({ hasText: unit }).getByRole('gridcell');
      const { x, y, width, height } = (await track.boundingBox())!;
      await page.mouse.move(x + ((period - 0.5) * width) / periods, y + height / 2);
    },
  };
}

export function historyPage(page: Page) {
  const bar = page.getByRole('group', { name: 'Selected runs' });
  const rows = tableRows(page, 'Runs');
  return {
    rows,
    open: () => page.getByRole('link', { name: 'History', exact: true }).click(),
    tick: (text: string) => rows.filter({ hasText: text }).getByRole('checkbox').click(),
    act: (name: string) => bar.getByRole('button', { name, exact: true }).click(),
    search: (words: string) => page.getByLabel('Search').fill(words),
  };
}

export function tableRows(page: Page, name: string) {
  return page.getByRole('table', { name, exact: true }).locator('tbody').getByRole('row');
}
