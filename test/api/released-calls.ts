/** Each key of a value with its type, as in "runs[].cost: number". Cases and drafts have tests of their own. */
function keysOf(value, path = ''): string[] {
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((entry) => keysOf(entry, `${path}[]`))];
  if (value === null || typeof value !== 'object') return [`${path}: ${value === null ? null : typeof value}`];
  if (/\.(case|draft)$/.test(path)) return [`${path}: object`];
  return Object.entries(value).flatMap(([key, inner]) => keysOf(inner, `${path}.${key}`));
}

/**
 * Makes every call of release 0.1.0, with the arguments of that release, on its database. Gives the keys of each
 * call's answers, or the code of its refusal. What that release itself gave lies beside the database.
 */
export async function makeReleasedCalls({ call, saved, finishRun }) {
  const answers: Record<string, string[]> = {};
  const note = (name, keys) => (answers[name] = [...new Set([...(answers[name] ?? []), ...keys])].sort());
  async function ask(name: string, argument?) {
    const answer = await call(name, argument);
    note(name, keysOf(answer));
    return answer;
  }
  const askInVain = (name: string, argument?) =>
    call(name, argument).then(
      () => note(name, ['not refused']),
      ({ code }) => note(name, [`refused: ${code}`]),
    );
  const lastSaved = () => ({ fileName: saved.at(-1).fileName, bytes: saved.at(-1).bytes });
  const [paper, csvDialect] = ['a4', 'semicolon'];

  for (const name of ['app.status', 'app.saveLog', 'data.retry', 'plants.list', 'preferences.get']) await ask(name);
  await ask('app.logError', { message: 'A fault' });
  await ask('data.startAfresh');
  await ask('preferences.save', { theme: 'light', paper, csvDialect, decimalMark: '.', heatRateUnit: 'kJ/kWh' });
  await ask('preferences.save', { lastScenarioId: 6 });

  const { runs } = await ask('runs.list', {});
  for (const { id } of runs) await ask('runs.get', { id });
  await askInVain('runs.get', { id: 999 });
  const filter = { search: 'monday', plantId: 3, approved: true, fromDay: '2026-03-01', sortBy: 'cost' };
  await ask('runs.list', { filter, offset: 0, limit: 10 });
  for (const format of ['pdf', 'csv', 'xlsx']) await ask('exports.run', { id: 1, format, paper, csvDialect });
  await askInVain('exports.run', { id: 5, format: 'csv', paper, csvDialect });
  await ask('exports.comparison', { beforeId: 1, afterId: 2, paper });
  await ask('exports.history', { filter, csvDialect });

  const plant = await ask('plants.get', { id: 4 });
  await ask('plants.save', { id: 4, draft: plant.draft });
  await ask('plants.add', {});
  await ask('plants.add', { draft: plant.draft });
  await ask('plants.rename', { id: 2, name: 'Ten units' });
  for (const name of ['duplicate', 'delete', 'undelete']) await ask(`plants.${name}`, { id: 3 });

  await ask('scenarios.list', {});
  await ask('scenarios.list', { plantId: 3 });
  const { draft, options } = await ask('scenarios.get', { id: 6 });
  await ask('scenarios.save', { id: 6, draft, options });
  await ask('scenarios.add', { plantId: 4 });
  await ask('scenarios.add', { plantId: 4, draft, options });
  await ask('scenarios.rename', { id: 2, name: 'Published' });
  for (const name of ['duplicate', 'delete', 'undelete']) await ask(`scenarios.${name}`, { id: 3 });
  for (const runId of [1, 3]) await ask('scenarios.planNextDay', { runId });
  for (const runId of [1, 3]) await ask('scenarios.restoreFromRun', { runId });

  await askInVain('runs.start', { scenarioId: 3 });
  const { id } = await ask('runs.start', { scenarioId: 6, options, warmStart: false });
  await ask('runs.queue');
  await finishRun();
  for (const each of [3, id]) await ask('runs.approve', { id: each, approved: true });
  await askInVain('runs.approve', { id: 5, approved: true });
  await ask('runs.annotate', { id, name: 'Again', note: 'A note' });
  const variations = [
    { kind: 'method' },
    { kind: 'pins', pins: [{ unit: plant.draft.units[0].name, period: 1, on: true }] },
    { kind: 'sweep', quantity: 'demand', value: 5 },
  ];
  const derived = variations.map((variation) => ({ name: variation.kind, variation }));
  const ids = (await ask('runs.derive', { parentId: 3, runs: derived })).runs.map((run) => run.id);
  for (const name of ['stop', 'delete', 'undelete']) await ask(`runs.${name}`, { ids });

  await ask('cases.export', { runId: 1 });
  await ask('cases.export', { scenarioId: 6 });
  await ask('cases.import', lastSaved());
  await ask('imports.template', { csvDialect });
  await ask('imports.units', { ...lastSaved(), choices: { rampUnit: 'MW/h' } });
  const bytes = Buffer.from('Time,Demand (MW)\n2026-03-02 00:00,70\n2026-03-02 01:00,80\n2026-03-02 02:00,90');
  const horizon = { day: '2026-03-02', periodMinutes: 60, periods: 3 };
  const choices = { timeZone: 'Europe/Istanbul' };
  await ask('imports.series', { fileName: 'demand.csv', bytes, kind: 'demand', choices, horizon });

  const { name } = await ask('backups.add');
  await ask('backups.list');
  await ask('backups.export');
  await ask('backups.restoreFile', lastSaved());
  await ask('backups.restore', { name });
  return answers;
}
