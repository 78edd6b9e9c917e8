import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, BrowserWindow, dialog, nativeTheme } from 'electron';
import type { Log } from '../../api/services';
import { APP_ADDRESS } from './security';
import { recallWindow, rememberWindow } from './window-state';

/** A page that does not answer for this long has hung, and must not keep the app open. */
const SAVE_BEFORE_CLOSING_MS = 10_000;

/** Has the page save what was last typed. Gives the reason where it cannot. */
function saveEdits(window: BrowserWindow): Promise<unknown> {
  return Promise.race([
    window.webContents.executeJavaScript('window.stokerSaveBeforeClosing?.()').catch(() => undefined),
    sleep(SAVE_BEFORE_CLOSING_MS, undefined, { ref: false }),
  ]);
}

async function mayClose(window: BrowserWindow): Promise<boolean> {
  const failure = await saveEdits(window);
  if (typeof failure !== 'string') return true;
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your latest edits are not saved.',
    detail: failure,
    buttons: ['Keep Stoker open', 'Close and lose them'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

export function loadApp(window: BrowserWindow): void {
  // It rejects whenever the page moves on before it has loaded; a true failure is logged by `did-fail-load`.
  window.loadURL(APP_ADDRESS).catch(() => {});
}

export function createWindow(log: Log): BrowserWindow {
  const { bounds, isMaximized } = recallWindow();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 960,
    minHeight: 600,
    title: 'Stoker',
    icon: path.join(__dirname, '..', '..', 'resources', 'icons', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15181d' : '#f5f6f8',
    webPreferences: {
      preload: path.join(__dirname, '..', 'preload', 'preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  if (isMaximized) window.maximize();
  window.on('close', async (event) => {
    event.preventDefault();
    rememberWindow(window);
    if ((await mayClose(window)) && !window.isDestroyed()) window.destroy();
  });
  // Windows asks before it logs off or shuts down, and then ends the session with no `close`.
  window.on('query-session-end', () => void saveEdits(window));
  window.on('session-end', () => rememberWindow(window));
  window.webContents.on('did-fail-load', (_event, _code, cause) => log.write(`The page did not load: ${cause}`));
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    log.write(`The window's process ended: ${reason}`);
    const canRecover = !['clean-exit', 'launch-failed', 'integrity-failure'].includes(reason);
    if (canRecover) setTimeout(() => window.isDestroyed() || loadApp(window), 1_000);
  });
  return window;
}
