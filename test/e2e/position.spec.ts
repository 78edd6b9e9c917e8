import { caseOf } from '../model/market-case';
import { linear } from '../model/small-case';
import { expect, test } from './fixture';
import { PlantEditor, ScenarioEditor } from './parts/editors';
import { Grid } from './parts/grid';
import { runControls, tableRows } from './parts/runs';

const engine = (name: string) => ({ name, minMw: 10, maxMw: 50, fuel: 'Gas', heat: linear(10) });
const engines = caseOf(
  { currency: 'EUR', fuels: [{ name: 'Gas', pricePerGj: 2 }], units: [engine('E1'), engine('E2')] },
  { demandMw: [100, 100, 100], initial: [], market: { buy: { price: 100, limitMw: 20 } } },
);

test('a crew, a cap, a contract and an imbalance price are entered, and the market price is swept', async ({
  app,
  page,
}) => {
  const scenario = await app.addCase(engines);
  const [plant, day] = [new PlantEditor(page), new ScenarioEditor(page)];
  await plant.open(engines.plant.name);
  await plant.choose('Add to plant', 'Start crews');
  await new Grid(page, 'Crews').paste(1, 'Crew', [['Shift', 1, 1]]);
  await new Grid(page, 'Units of the crew').paste(1, 'Started by it', ['Yes', 'Yes']);

  await day.open(scenario.name);
  await day.button('Market and renewables').click();
  await page.getByLabel('Miss the demand').check();
  await day.button('Done').click();
  await day.forecast.type(1, 'Shortfall price', '500');
  await day.tab('Fuel and CO2');
  await day.choose('Add fuel rule', 'Caps on spans');
  await new Grid(page, 'Caps on spans').paste(1, 'Fuel', [['Gas', 600, '02:00', '03:00']]);
  await day.choose('Add fuel rule', 'Take-or-pay');
  await new Grid(page, 'Take-or-pay contracts').paste(1, 'Fuel', [['Gas', 800, 1, '', '01:00']]);
  const result = await runControls(page).solve();

  // 4,200 of gas, 300 not taken, 40 MWh bought, and 30 MWh unserved for the crew and 20 for the cap.
  await expect(result.verdict).toContainText(/Demand unserved.*33,500\.00/);
  await result.openTab('Sweep');
  await page.getByRole('combobox', { name: 'Input' }).selectOption({ label: 'Market price' });
  await page.getByLabel('Steps', { exact: true }).fill('2');
  await day.button('Run the sweep').click();
  await expect(tableRows(page, 'Steps of the sweep')).toHaveText(
    [/^7032,300\.00.*Demand unserved/, /^13034,700\.00.*Demand unserved/],
    { timeout: 60_000 },
  );
});
