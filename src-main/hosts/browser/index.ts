import { startApi } from '../../api';
import { InputError } from '../../model/basics/input-error';
import { errorCode } from '../../store/errors';
import { rendererFiles } from '../renderer-files';
import { openLog } from '../rotating-log';
import { childSolver } from './child-solver';
import { BrowserServer } from './server';

export interface BrowserHost {
  address: string;
  close: () => void;
}

export async function startBrowserHost(dataFolder: string, port: number): Promise<BrowserHost> {
  const files = rendererFiles();
  const log = openLog(dataFolder);
  let server: BrowserServer | undefined;
  const api = startApi({
    dataFolder,
    log,
    spawnSolver: childSolver(log),
    onEvent: (event) => server?.broadcast(event),
  });
  const close = () => {
    server?.close();
    api.close();
  };
  try {
    // Damage is the one problem that the page can mend.
    const { problem } = api.services.data;
    if (problem && problem.kind !== 'damaged') throw new InputError(problem.message);
    server = new BrowserServer(api, files);
    return { address: await server.listen(port), close };
  } catch (error) {
    close();
    if (!['EADDRINUSE', 'EACCES'].includes(errorCode(error))) throw error;
    throw new InputError(`Port ${port} is in use or not allowed. Choose another, or --port 0 for a free one.`);
  }
}
