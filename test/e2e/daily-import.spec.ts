import { expect, test } from './fixture';
import { drop } from './parts/drop';
import { ScenarioEditor } from './parts/editors';

/** Two zones' prices, in a measure that a footnote may state. */
function prices(day: number, footnote = '') {
  const rows = Array.from({ length: 24 }, (_, hour) => `${day}.01.2026;${hour}:00;${day},${hour + 10};3,5`);
  return [`Auction of ${day - 1}.01.2026`, 'Date;Time;Price North;Price South', ...rows, footnote].join('\n');
}

test("tomorrow's prices are a drop and Enter, and move no scenario unasked", async ({ app }) => {
  const { id } = await app.addCase({
    format: 'stoker-case',
    version: 1,
    plant: {
      name: 'One unit',
      currency: 'EUR',
      units: [{ name: 'G1', minMw: 20, maxMw: 200, cost: { kind: 'quadratic', a: 0, b: 20, c: 50 } }],
    },
    scenario: {
      name: 'Thursday 15 January 2026',
      start: '2026-01-15T00:00:00+01:00',
      timeZone: 'Europe/Berlin',
      periodMinutes: 60,
      demandMw: new Array(24).fill(100),
    },
  });
  const dialog = () => app.page.getByRole('dialog', { name: 'Import a time series' });
  const button = (name: string) => dialog().getByRole('button', { name, exact: true });
  const stored = async () => (await app.call('scenarios.get', { id })).draft;
  async function pressEnter(firstPrice: number) {
    await expect(button('Import')).toBeEnabled();
    await app.page.keyboard.press('Enter');
    await expect.poll(async () => (await stored()).market?.sell?.price?.[0]).toBe(firstPrice);
  }
  await new ScenarioEditor(app.page).open('Thursday 15 January 2026');

  await test.step('the first file is offered as prices, and takes some choices', async () => {
    await drop(app, 'auction_20260115.csv', prices(15));
    await expect(dialog()).toContainText('Several columns could hold the prices');
    await dialog().getByLabel('Import as').selectOption({ label: 'Sell price' });
    await button('Price North').click();
    await dialog().getByLabel('Values in').selectOption({ label: 'Cents a kWh' });
    await expect(dialog()).toContainText('151 to 153.3 EUR/MWh');
    await pressEnter(151);
  });

  await test.step("after a restart, the next day's takes none", async () => {
    await app.restart();
    await new ScenarioEditor(app.page).open('Thursday 15 January 2026');
    await drop(app, 'auction_20260116.csv', prices(16));
    await expect(dialog()).toContainText('Read with the choices remembered for Sell price');
    await expect(dialog()).toContainText('The file is for Friday 16 January 2026, but this scenario is for Thursday');
    await pressEnter(161);
    expect(await stored()).toMatchObject({ name: 'Thursday 15 January 2026', start: '2026-01-15T00:00:00+01:00' });
  });

  await test.step('a file that states another measure is believed, and the scenario moves when told to', async () => {
    await drop(app, 'auction_20260117.csv', prices(17, 'All prices in EUR/MWh'));
    await expect(dialog()).toContainText('The file states "EUR/MWh" this time');
    await dialog().getByLabel('Move the scenario').check();
    await app.checkAccessibility();
    await pressEnter(17.1);
    expect((await stored()).name).toBe('Saturday 17 January 2026');
  });

  await test.step('the choices can be forgotten', async () => {
    await drop(app, 'auction_20260118.csv', prices(18));
    await button('Forget them').click();
    await expect(dialog()).toContainText('Several columns could hold the prices');
    await button('Cancel').click();
    await drop(app, 'auction_20260118.csv', prices(18));
    await expect(dialog()).toContainText('Several columns could hold the prices');
  });
});

test("the weather and a gas day's price are asked about once, and then remembered", async ({ app }) => {
  const { id } = await app.addCase({
    format: 'stoker-case',
    version: 1,
    plant: {
      name: 'One turbine',
      currency: 'EUR',
      fuels: [
        { name: 'Oil', pricePerGj: 15 },
        { name: 'Gas', pricePerGj: 8, gasDayStart: '06:00' },
      ],
      units: [{ name: 'GT', minMw: 20, maxMw: 200, fuel: 'Gas', heat: { kind: 'quadratic', a: 0, b: 9, c: 0 } }],
    },
    scenario: {
      name: 'Thursday',
      start: '2026-01-15T00:00:00+01:00',
      timeZone: 'Europe/Berlin',
      periodMinutes: 60,
      demandMw: new Array(24).fill(100),
    },
  });
  const dialog = app.page.getByRole('dialog', { name: 'Import a time series' });
  const button = (name: string) => dialog.getByRole('button', { name, exact: true });
  const stored = async () => (await app.call('scenarios.get', { id })).draft;
  const weather = (first: number) =>
    ['Time,Temperature', ...Array.from({ length: 24 }, (_, hour) => `2026-01-15 ${hour}:00,${first + hour}`)].join(
      '\n',
    );
  const gas = (price: number) => `Gas day,Gas price (EUR/1000 Sm3)\n2026-01-14,380\n2026-01-15,${price}\n`;
  await new ScenarioEditor(app.page).open('Thursday');

  await drop(app, 'weather.csv', weather(32));
  await expect(button('°F')).toBeVisible();
  await button('°F').click();
  await button('Import').click();
  await expect.poll(async () => (await stored()).ambientCelsius?.[9]).toBe(5);

  await drop(app, 'gas.csv', gas(456));
  await dialog.getByLabel('Heating value of Gas', { exact: true }).fill('38');
  await app.checkAccessibility();
  await button('Use this').click();
  await expect(dialog).toContainText('10 to 12 EUR/GJ');
  await button('Import').click();
  await expect.poll(async () => (await stored()).fuelPrices?.[0].pricePerGj.slice(5, 7)).toEqual([10, 12]);

  for (const [name, text] of [
    ['weather.csv', weather(41)],
    ['gas.csv', gas(418)],
  ]) {
    await drop(app, name, text);
    await expect(dialog).toContainText('Read with the choices remembered');
    await expect(button('Import')).toBeEnabled();
    await app.page.keyboard.press('Enter');
    await expect(dialog).toBeHidden();
  }
  await expect.poll(async () => (await stored()).fuelPrices[0].pricePerGj[6]).toBe(11);
  expect(await stored()).toMatchObject({
    ambientCelsius: expect.arrayContaining([5, 15]),
    fuelPrices: [{ fuel: 'Gas' }],
  });
});
