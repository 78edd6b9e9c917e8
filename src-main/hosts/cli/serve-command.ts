import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../model/basics/input-error';
import { dataFolderPath } from '../data-folder-path';
import { EXIT } from './exit-codes';
import { printMessage, printText } from './terminal';

/** SQLite's addon is built for this Node-API, which came with Node 22.14. On an older one it crashes the process. */
const NEEDED_NODE_API = 10;
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the app to a browser on this computer, and print its address')
    .option('--port <number>', 'the port; 0 takes a free one', parsePort, 0)
    .option('--data-dir <folder>', 'the data folder (default: STOKER_DATA_DIR, or that of the desktop app)')
    .action(serve);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

/** By a signal, or by a parent that started this process with a channel, and has closed it or gone. */
function askedToEnd(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const event of [...ENDING_SIGNALS, 'disconnect']) process.on(event, resolve);
    if (process.send && !process.connected) resolve(undefined);
    process.channel?.unref();
  });
}

/** A checkout holds a Node of its own for its scripts. An installed package does not. */
async function serveOnNewerNode(): Promise<void> {
  const bin = path.join(__dirname, '..', '..', 'node_modules', 'node', 'bin');
  const execPath = path.join(bin, process.platform === 'win32' ? 'node.exe' : 'node');
  if (!existsSync(execPath) || execPath === process.execPath) {
    throw new InputError(`"stoker serve" needs Node 22.14 or later, and this is Node ${process.versions.node}.`);
  }
  const { fork } = await import('node:child_process');
  const child = fork(process.argv[1], process.argv.slice(2), { execPath, execArgv: [] });
  // Not `kill`, which on Windows ends the child at once, before its closing backup.
  void askedToEnd().then(() => child.connected && child.disconnect());
  const [exitCode] = await once(child, 'exit');
  process.exitCode = exitCode ?? EXIT.unexpectedFailure;
}

async function serve({ port, dataDir }: { port: number; dataDir?: string }): Promise<void> {
  if (Number(process.versions.napi) < NEEDED_NODE_API) return serveOnNewerNode();
  const { startBrowserHost } = await import('../browser');
  const dataFolder = dataFolderPath(dataDir);
  const host = await startBrowserHost(dataFolder, port);
  const ended = askedToEnd();
  printMessage(`Stoker keeps its data in ${dataFolder}. Open this address in a browser; Ctrl-C ends it.`);
  printText(host.address);
  await ended;
  host.close();
}
