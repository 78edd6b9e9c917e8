import type { Page } from '@playwright/test';
import { Shell } from './editors';

export class Calendar extends Shell {
  /** The cell of a day, as in 2026-03-29. Its accessible name has its state, cost and outages. */
  day(day: string) {
    return this.page.locator(`[role=gridcell][data-day="${day}"]`);
  }

  async openOf(plant: string) {
    await this.link(plant).click();
    await this.page.getByLabel('Go to a date').waitFor();
  }
}

/** Fills in the outage dialog that is open, and saves it. Times are as in "2026-03-28 20:00". */
export async function fillOutage(page: Page, terms: { unit?: string; from?: string; until?: string; reason?: string }) {
  const dialog = page.getByRole('dialog');
  async function fillMoment(noun: string, moment: string) {
    const [day, clock] = moment.split(' ');
    await dialog.getByLabel(`${noun} date`).fill(day);
    await dialog.getByLabel(`${noun} time`).fill(clock);
  }
  if (terms.unit) await dialog.getByLabel('Unit', { exact: true }).selectOption({ label: terms.unit });
  if (terms.from) await fillMoment('Start', terms.from);
  if (terms.until) {
    await dialog.getByLabel('Until further notice').uncheck();
    await fillMoment('End', terms.until);
  }
  if (terms.reason) await dialog.getByLabel('Reason').fill(terms.reason);
  await dialog.getByRole('button', { name: 'Save' }).click();
}
