import { expect, type Page } from '@playwright/test';
import { Grid } from './grid';
import { runControls } from './runs';

/** The sidebar, and what both editors have. */
export class Shell {
  constructor(readonly page: Page) {}

  get title() {
    return this.page.getByRole('heading', { level: 1 });
  }

  get faults() {
    return this.page.getByRole('region', { name: 'Faults and warnings' });
  }

  get notes() {
    return this.page.getByRole('region', { name: 'Notifications' });
  }

  /** The id at the end of the page's address. */
  get id() {
    return Number(/\/(\d+)(\?|$)/.exec(new URL(this.page.url()).hash)![1]);
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  link(name: string) {
    return this.page.getByRole('navigation').getByRole('link', { name, exact: true });
  }

  /** Opens a plant's units, a scenario or a page, by its name. */
  async open(name: string) {
    const side = this.page.getByRole('navigation');
    const plants = side.locator('.side-plant > a');
    const units = side.getByRole('list', { name, exact: true }).getByRole('link', { name: 'Units', exact: true });
    // A plant may arrive between the two looks, and its own link leads to its calendar.
    const listed = side.getByTitle(name, { exact: true }).or(this.link(name)).and(side.locator(':not(.side-plant *)'));
    const found = this.page
      .getByRole('region', { name: 'Scenarios', exact: true })
      .getByRole('link', { name, exact: true });
    let plant = 0;
    await expect(async () => {
      if (await units.isVisible()) return units.click();
      if (await listed.isVisible()) return listed.click();
      await plants.nth(plant++ % (await plants.count())).click();
      await this.page.getByLabel('Find a scenario').fill(name);
      await found.first().click({ timeout: 2_000 });
    }).toPass({ timeout: 60_000 });
    await expect(this.title).toHaveText(name);
  }

  async tab(name: string) {
    await this.page.getByRole('tab', { name }).click();
  }

  async choose(menu: string | RegExp, item: string) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async answerName(name: string) {
    await this.page.getByRole('dialog').getByLabel('Name').fill(name);
    await this.page.keyboard.press('Enter');
    await expect(this.title).toHaveText(name);
  }

  /** Follows a link to a field of the editor on screen. */
  async reveal(field: string) {
    await this.page.evaluate((field) => (location.hash = `${location.hash.split('?')[0]}?field=${field}`), field);
  }

  async saved() {
    await expect(this.page.getByTestId('save-state')).toHaveText('Saved');
  }

  /** Adds a day and waits for its first demand cell to have the keyboard. Without a date, it follows the approved plan. */
  async newDay(date?: string) {
    await this.button('New day').click();
    const dialog = this.page.getByRole('dialog', { name: 'New day' });
    if (date) await dialog.getByLabel('Date').fill(date);
    else await expect(dialog.getByRole('radio', { name: 'Follow the approved plan' })).toBeFocused();
    await this.page.keyboard.press('Enter');
    const day = new ScenarioEditor(this.page);
    await expect(day.forecast.focusedCell).toHaveAttribute('data-column', 'Demand');
    return day;
  }
}

export class PlantEditor extends Shell {
  readonly units = new Grid(this.page, 'Units');
  readonly fuels = new Grid(this.page, 'Fuels');
  readonly heatPoints = new Grid(this.page, 'Points of the heat curve');
  readonly startCosts = new Grid(this.page, 'Start costs');
}

export class ScenarioEditor extends Shell {
  readonly forecast = new Grid(this.page, 'Forecast');
  readonly windows = new Grid(this.page, 'Windows');
  readonly initial = new Grid(this.page, 'Initial state');
  readonly fuelPrices = new Grid(this.page, 'Fuel prices and caps');

  /** Drags along a unit's lane of the timeline, over periods counted from 1. */
  async dragWindow(unit: string, from: number, to: number, periods: number) {
    await this.tab('Outages');
    const lane = (await this.page.locator(`[data-unit="${unit}"]`).boundingBox())!;
    const moveTo = (period: number) =>
      this.page.mouse.move(lane.x + (lane.width * (period - 0.5)) / periods, lane.y + lane.height / 2);
    await moveTo(from);
    await this.page.mouse.down();
    await moveTo(to);
    await this.page.mouse.up();
  }

  /** Solves, waits for the result to open, and gives the run's id. */
  async solve() {
    await runControls(this.page).solve();
    return this.id;
  }
}
