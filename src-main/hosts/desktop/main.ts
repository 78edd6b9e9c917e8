import { accessSync, constants, mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { app, dialog, Menu } from 'electron';
import { startApi } from '../../api';
import type { AppEvent } from '../../api/contract';
import { dataFolderPath } from '../data-folder-path';
import { openLog } from '../rotating-log';
import { answerCalls } from './calls';
import { EVENT_CHANNEL } from './channels';
import { buildMenu } from './menu';
import { hardenApp, hardenSession } from './security';
import { selfTest } from './self-test';
import { utilitySolver } from './utility-solver';
import { createWindow, loadApp } from './window';

const selfTestPdf = app.commandLine.getSwitchValue('self-test');
const dataFolder = selfTestPdf ? mkdtempSync(path.join(tmpdir(), 'stoker-self-test-')) : dataFolderPath();
const log = openLog(dataFolder);

/** Chromium's own files go in the data folder, which makes "one instance" mean one for each folder. */
function chooseProfileFolder(): string {
  const profile = path.join(dataFolder, 'window');
  try {
    mkdirSync(profile, { recursive: true });
    accessSync(profile, constants.W_OK);
    return profile;
  } catch {
    // The window must still open, to say what is wrong with the data folder.
    return app.getPath('userData');
  }
}

async function start(): Promise<void> {
  await app.whenReady();
  hardenSession(log);
  const window = createWindow(log);
  const onEvent = (event: AppEvent) => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, JSON.stringify(event));
  };
  const api = startApi({ dataFolder, log, onEvent, spawnSolver: utilitySolver(log) });
  answerCalls(window, api);
  Menu.setApplicationMenu(buildMenu(window, api.services, log.file));
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.show();
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', api.close);
  // No `will-quit` comes when Windows logs off, and it may end the process as soon as this returns.
  window.on('session-end', () => {
    api.close();
    app.exit();
  });
  loadApp(window);
  if (!selfTestPdf) return;
  console.log(await selfTest(window, api, selfTestPdf));
  app.quit();
}

app.setPath('userData', chooseProfileFolder());
if (app.requestSingleInstanceLock()) {
  hardenApp();
  process.on('uncaughtException', (error) => log.write('Uncaught in the main process', error));
  start().catch((error) => {
    log.write('Stoker could not start', error);
    if (selfTestPdf) console.error(`The self-test failed: ${error}`);
    else dialog.showErrorBox('Stoker could not start', String(error));
    app.exit(1);
  });
} else {
  app.quit();
}
