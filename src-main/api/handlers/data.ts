import { readFile } from 'node:fs/promises';
import type { AppStatus, dataCalls } from '../contract/data';
import type { Context, Handlers } from '../handler';

function status({ version, data }: Context): AppStatus {
  return { version, dataFolder: data.folder, problem: data.problem };
}

async function restore(backupBytes: Uint8Array, { data, queue, emit, log }: Context): Promise<void> {
  await data.restore(backupBytes, () => queue.interrupt());
  log.write('A backup was restored');
  emit('data.replaced', null);
}

function open(afresh: boolean, context: Context): AppStatus {
  if (context.data.problem) {
    context.data.open({ afresh });
    if (!context.data.problem) context.emit('data.replaced', null);
  }
  return status(context);
}

export const dataHandlers: Handlers<typeof dataCalls> = {
  'app.status': (_, context) => status(context),
  'app.logError': ({ message }, { log }) => log.write(`In the window: ${message}`),
  'app.saveLog': (_, { log, saveFile }) => saveFile({ fileName: 'stoker.log', kind: 'Log', bytes: log.read() }),
  'data.retry': (_, context) => open(false, context),
  'data.startAfresh': (_, context) => open(true, context),
  'backups.list': (_, { data }) => data.backups.list(),
  'backups.add': (_, { data }) => data.backUp('manual'),
  'backups.export': async (_, { data, saveFile }) => {
    const { name } = await data.backUp('manual');
    return saveFile({ fileName: name, kind: 'Stoker backup', bytes: await readFile(data.backups.fileOf(name)) });
  },
  'backups.restore': async ({ name }, context) => restore(await readFile(context.data.backups.fileOf(name)), context),
  'backups.restoreFile': ({ bytes }, context) => restore(bytes, context),
};
