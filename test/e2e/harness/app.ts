import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Browser, type Page } from '@playwright/test';
import type { ArgumentOf, CallName, MenuCommand, ResultOf } from '../../../src-main/api/contract';
import { valueOf } from '../../support/serve';
import { startBrowser, startDesktop, WINDOW_SIZE, type RunningHost } from './hosts';

const AXE_FILE = require.resolve('axe-core/axe.min.js', { paths: [require.resolve('@axe-core/playwright')] });

/** The built app on one host, with a data folder of its own. */
export class App {
  readonly folder = mkdtempSync(path.join(tmpdir(), 'stoker-e2e-'));
  readonly dataFolder = path.join(this.folder, 'data');
  /** Console errors and uncaught exceptions of the page. Any that are left at the end fail the test. */
  readonly errors: string[] = [];
  /** The address of each request that the page has made. */
  readonly requests: string[] = [];
  private running?: RunningHost;
  private savedFiles = 0;

  /** With a browser, the browser host; without, the desktop app. */
  constructor(private readonly browser?: Browser) {}

  get host() {
    return this.browser ? 'browser' : 'desktop';
  }

  /** A new page after each restart. */
  get page(): Page {
    return this.running!.page;
  }

  get electron() {
    return this.running!.electron!;
  }

  get pid() {
    return this.running!.pid;
  }

  async start({ resize = true } = {}) {
    const watch = (page: Page) => {
      page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
      page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
      page.on('request', (request) => this.requests.push(request.url()));
    };
    this.running = await (this.browser
      ? startBrowser(this.dataFolder, watch, this.browser)
      : startDesktop(this.dataFolder, watch));
    if (resize && this.host === 'desktop') await this.page.setViewportSize(WINDOW_SIZE);
    await this.firstScreen();
    return this.page;
  }

  /** The start page moves on by itself, and would overrule an address that was set before it had. */
  private firstScreen() {
    return this.page.getByRole('main').getByRole('heading').first().waitFor({ timeout: 90_000 });
  }

  async quit() {
    const running = this.running;
    this.running = undefined;
    await running?.quit();
  }

  /** Ends the host as a power cut would. */
  async kill() {
    await this.running!.kill();
    this.running = undefined;
  }

  /** Closes the app and opens it on the same data folder. Gives the new page. */
  async restart() {
    await this.quit();
    return this.start();
  }

  async dispose() {
    await this.quit();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Calls the contract as the page would, to set a scene or to see what was stored. */
  async call<Name extends CallName>(name: Name, argument?: ArgumentOf<Name>): Promise<ResultOf<Name>> {
    const { bytes, ...rest } = (argument ?? {}) as { bytes?: Uint8Array };
    const request = {
      name,
      json: argument ? JSON.stringify(rest) : '',
      base64: bytes && Buffer.from(bytes).toString('base64'),
    };
    const reply = await this.page.evaluate(async ({ name, json, base64 }) => {
      const bytes = base64 === undefined ? undefined : Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
      if (window.stokerTransport) return window.stokerTransport.send(name, json, bytes);
      const body = new Blob(bytes ? [json, '\n', bytes] : [json]);
      return (await fetch(`api/${name}`, { method: 'POST', body })).text();
    }, request);
    return valueOf(reply);
  }

  /** Adds a case, or the case in a file, and opens it. Gives its scenario. */
  async addCase(caseOrFile: string | object) {
    const bytes = typeof caseOrFile === 'string' ? readFileSync(caseOrFile) : Buffer.from(JSON.stringify(caseOrFile));
    const { scenario } = await this.call('cases.import', { fileName: 'case.json', bytes });
    const heading = await this.page.getByRole('main').getByRole('heading').first().elementHandle();
    await this.page.evaluate((id) => (location.hash = `#/scenarios/${id}`), scenario.id);
    await heading!.waitForElementState('hidden');
    await this.firstScreen();
    return scenario;
  }

  get databaseFile() {
    return path.join(this.dataFolder, 'stoker.db');
  }

  /** Waits for a run to end, and gives it whole. */
  async runEnded(id: number) {
    const isQueued = async () => (await this.call('runs.queue')).some(({ run }) => run.id === id);
    await expect.poll(isQueued, { timeout: 120_000, intervals: [100] }).toBe(false);
    return this.call('runs.get', { id });
  }

  /** Does what saves a file, answers the dialog or takes the download, and gives the file. */
  async saveFile(action: () => Promise<unknown>) {
    const file = await this.running!.save(action, path.join(this.folder, `saved-${++this.savedFiles}`));
    await expect.poll(() => existsSync(file)).toBe(true);
    return { path: file, fileName: path.basename(file), bytes: readFileSync(file) };
  }

  /** Does what asks for a file, and chooses this one. */
  async openFile(action: () => Promise<unknown>, file: string | { name: string; buffer: Buffer }) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()]);
    await chooser.setFiles(typeof file === 'string' ? file : { ...file, mimeType: 'application/octet-stream' });
  }

  /** Desktop only: chooses an item of the native menus, which keys pressed by Playwright do not reach. */
  async menu(id: MenuCommand | 'open-log') {
    await this.electron.evaluate(({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id);
  }

  /** Fails on any serious or critical finding of axe-core on the screen as it stands. */
  async checkAccessibility(rules?: string[]) {
    // Both hosts show the same page, and axe is slow, so the first host that is found answers for both.
    if (test.info().project.name !== test.info().config.projects[0].name) return;
    // Left alone, the builder would send and compile all of axe twice for each check.
    if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(readFileSync(AXE_FILE, 'utf8'));
    // The legacy mode needs no second page, which Electron cannot open.
    const axe = new AxeBuilder({ page: this.page, axeSource: 'undefined' }).setLegacyMode();
    const { violations } = await axe
      .options({ resultTypes: ['violations'], ...(rules && { runOnly: rules }) })
      .analyze();
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
    expect(findings).toEqual([]);
  }
}
