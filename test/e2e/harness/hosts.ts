import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { _electron, expect, type Browser, type ElectronApplication, type Page } from '@playwright/test';
import { findElectron, ROOT_FLAGS } from '../../../scripts/find-windows.cjs';
import { serve } from '../../support/serve';

export const WINDOW_SIZE = { width: 1280, height: 720 };

export interface RunningHost {
  page: Page;
  pid: number;
  electron?: ElectronApplication;
  /** Does what saves a file, and gives the file's path in the folder. */
  save: (action: () => Promise<unknown>, folder: string) => Promise<string>;
  quit: () => Promise<void>;
  kill: () => Promise<void>;
}

type Watch = (page: Page) => void;

/** Where Chromium records all that its network code does. */
export const netLogOf = (dataFolder: string) => `${dataFolder}-net-log.json`;

export function desktopCommand(dataFolder: string) {
  return {
    executablePath: findElectron(),
    args: [
      path.join(__dirname, 'electron-entry'),
      '--disable-gpu',
      `--log-net-log=${netLogOf(dataFolder)}`,
      ...ROOT_FLAGS,
    ],
    env: { ...process.env, STOKER_DATA_DIR: dataFolder },
  };
}

export async function startDesktop(dataFolder: string, watch: Watch): Promise<RunningHost> {
  const electron = await _electron.launch({ ...desktopCommand(dataFolder), colorScheme: null, timeout: 120_000 });
  const child = electron.process();
  const exited = once(child, 'exit');
  const pid = await electron.evaluate(() => (setImmediate(globalThis.playwrightHasAttached), process.pid));
  const page = await electron.firstWindow({ timeout: 120_000 });
  watch(page);
  page.setDefaultTimeout(30_000);
  await page.waitForURL(/^stoker:/);
  return {
    page,
    pid,
    electron,
    async save(action, folder) {
      mkdirSync(folder, { recursive: true });
      await electron.evaluate(({ dialog }, prefix) => {
        globalThis.chosenPath = undefined;
        dialog.showSaveDialog = async (_window, { defaultPath }) => {
          globalThis.chosenPath = prefix + defaultPath.split(/[\\/]/).at(-1);
          return { canceled: false, filePath: globalThis.chosenPath };
        };
      }, folder + path.sep);
      await action();
      const chosenPath = () => electron.evaluate(() => globalThis.chosenPath);
      await expect.poll(chosenPath, { timeout: 90_000 }).toBeDefined();
      return chosenPath();
    },
    async quit() {
      await electron.close();
      await exited;
    },
    async kill() {
      process.kill(pid, 'SIGKILL');
      await exited;
    },
  };
}

/** A window costs Chromium seconds, so tests take a tab each in one that stays. Each server's port keeps them apart. */
async function windowOf(browser: Browser) {
  if (browser.contexts().length > 0) return browser.contexts()[0];
  const context = await browser.newContext({
    viewport: WINDOW_SIZE,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await context.newPage();
  return context;
}

export async function startBrowser(dataFolder: string, watch: Watch, browser: Browser): Promise<RunningHost> {
  const [server, context] = await Promise.all([serve(dataFolder), windowOf(browser)]);
  const closeTabs = () =>
    Promise.all(
      context
        .pages()
        .slice(1)
        .map((tab) => tab.close()),
    );
  const page = await context.newPage();
  watch(page);
  await page.goto(server.address);
  return {
    page,
    pid: server.pid,
    async save(action, folder) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const file = path.join(folder, download.suggestedFilename());
      await download.saveAs(file);
      return file;
    },
    async quit() {
      await page.evaluate(() => window.stokerSaveBeforeClosing?.());
      await closeTabs();
      await server.stop();
    },
    async kill() {
      await closeTabs();
      await server.stop('SIGKILL');
    },
  };
}
