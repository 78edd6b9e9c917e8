import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, test } from './fixture';
import { ScenarioEditor } from './parts/editors';

test("the window keeps to Electron's security checklist @core", async ({ app, page }) => {
  // It stands for any server on the network.
  const server = createServer((_, response) => response.end('Reached')).listen(0, '127.0.0.1');
  let connections = 0;
  server.on('connection', () => connections++).unref();
  await once(server, 'listening');
  const outside = `http://127.0.0.1:${server.address().port}/`;
  await new ScenarioEditor(page).saved();
  expect(app.errors).toEqual([]);

  await test.step('the page is sandboxed and has no Node', async () => {
    const settings = await app.electron.evaluate(({ webContents }) => webContents.fromId(1).getLastWebPreferences());
    expect(settings).toMatchObject({ sandbox: true, contextIsolation: true, webSecurity: true });
    expect(settings).toMatchObject({ nodeIntegration: false, webviewTag: false, allowRunningInsecureContent: false });
    const exposed = await page.evaluate(() => [typeof require, typeof process, Object.keys(window.stokerTransport)]);
    expect(exposed).toEqual(['undefined', 'undefined', ['send', 'listen']]);
  });

  await test.step('it runs no inline script, and is granted no permission', async () => {
    const ranInline = await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      return window.ran;
    });
    expect(ranInline).toBeUndefined();
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
    expect(await page.evaluate(async () => (await navigator.permissions.query({ name: 'camera' })).state)).toBe(
      'denied',
    );
  });

  await test.step('only its own page may call, and it can name no path', async () => {
    await expect(app.call('cases.export', { scenarioId: 1, path: app.databaseFile })).rejects.toThrow('refused');
    await expect(page.evaluate(() => window.stokerTransport.send('plants.get', { id: 1 }))).rejects.toThrow('string');
    const fromAnotherWindow = await app.electron.evaluate(async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('about:blank');
      const answer = await other.webContents.executeJavaScript(`stokerTransport.send('plants.list', '').catch(String)`);
      other.destroy();
      return answer;
    }, path.resolve('out/preload/preload.js'));
    expect(fromAnotherWindow).toContain('own page may call');
  });

  await test.step('it reaches no server, opens no window and never leaves the app', async () => {
    expect(await page.evaluate((outside) => fetch(outside).then(String, () => 'refused'), outside)).toBe('refused');
    expect(await page.evaluate((outside) => window.open(outside), outside)).toBeNull();
    const fromMain = await app.electron.evaluate(({ net }, outside) => net.fetch(outside).catch(String), outside);
    expect(fromMain).toContain('ERR_BLOCKED_BY_CLIENT');
    const wasPrevented = await app.electron.evaluate(({ webContents }, outside) => {
      const contents = webContents.fromId(1);
      void contents.executeJavaScript(`location.href = '${outside}'`);
      return new Promise((resolve) => contents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
    }, outside);
    expect(wasPrevented).toBe(true);
    expect(connections).toBe(0);
  });

  // Each refusal above is also told to the console.
  expect(app.errors.splice(0).filter((error) => !/Content Security Policy/.test(error))).toEqual([]);
  server.close();
});
