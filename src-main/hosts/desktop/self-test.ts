import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserWindow } from 'electron';
import type { Api } from '../../api';
import type { ArgumentOf, CallName, ResultOf } from '../../api/contract';
import type { Caller } from '../../api/handler';
import { writeFileAtomically } from '../../files/write-file';
import { DEFAULT_EXPORT_OPTIONS } from '../../model/options/export-options';
import { DEFAULT_SOLVE_OPTIONS } from '../../model/options/solve-options';

const PATIENCE_MS = 120_000;

async function until(isDone: () => Promise<boolean>, failure: string): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; !(await isDone()); await sleep(100)) {
    if (Date.now() > deadline) throw new Error(failure);
  }
}

/**
 * Proves that an installation is whole: the window shows the first example, HiGHS solves it in the utility process,
 * and its PDF is written. A packaged app's fuses keep test tools out, so it must do this by itself.
 */
export async function selfTest(window: BrowserWindow, api: Api, pdfPath: string): Promise<string> {
  const saveFile: Caller['saveFile'] = ({ bytes }) => writeFileAtomically(pdfPath, bytes).then(() => null);
  async function call<Name extends CallName>(name: Name, argument: ArgumentOf<Name>): Promise<ResultOf<Name>> {
    const request = { name, argumentJson: JSON.stringify(argument) ?? '' };
    const reply = await api.answer(request, { windowId: 'self-test', saveFile });
    if (!reply.ok) throw new Error(reply.failure.message);
    return reply.value as ResultOf<Name>;
  }

  const [scenario] = (await call('scenarios.list', {})).slice(-1);
  const showsScenario = async () =>
    String(await window.webContents.executeJavaScript('document.body.innerText')).includes(scenario.name);
  await until(showsScenario, 'The window did not show the example.');

  const options = { ...DEFAULT_SOLVE_OPTIONS, method: 'milp' as const, gap: 0 };
  const { id } = await call('runs.start', { scenarioId: scenario.id, options });
  await until(async () => (await call('runs.queue', undefined)).length === 0, 'The solver did not finish.');
  const run = await call('runs.get', { id });
  if (run.status !== 'optimal') throw new Error(run.failure ?? `The example ended as ${run.status}.`);

  await call('exports.run', { id, format: 'pdf', ...DEFAULT_EXPORT_OPTIONS });
  return `Solved ${run.plantName} at a cost of ${run.cost?.toFixed(3)} and wrote ${pdfPath}.`;
}
