import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../support/serve';
import { temporaryFolder } from '../../support/temporary-folder';

async function started(dataFolder = temporaryFolder()) {
  const server = await serve(dataFolder);
  onTestFinished(() => server.stop());
  const { port, pathname: base } = new URL(server.address);
  /** Unlike `fetch`, it sends the path and the headers exactly as given. */
  async function send(path: string, { body = undefined, ...options } = {}) {
    const outgoing = request({ host: '127.0.0.1', port, path, agent: false, ...options });
    outgoing.on('error', () => {});
    if (body) outgoing.write(body);
    const [response] = await once(outgoing.end(), 'response');
    const answer = { status: response.statusCode, headers: response.headers, body: await text(response) };
    outgoing.destroy();
    return answer;
  }
  return { ...server, dataFolder, port, base, send };
}

const runServe = (...args: string[]) =>
  spawnSync(process.execPath, ['bin/stoker.js', 'serve', ...args], { encoding: 'utf8', timeout: 60_000 });

test('it serves its own page, and refuses all else', async () => {
  const { address, port, base, send, call } = await started();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  const page = await send(base, { headers: { Host: `localhost:${port}` } });
  expect(page.status).toBe(200);
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(page.headers['referrer-policy']).toBe('no-referrer');

  const deletion = { method: 'POST', body: '{"id":1}' };
  const statusOf = async (path, options = {}) => (await send(path, options)).status;
  for (const wrongBase of ['/', '//', `/${'0'.repeat(48)}/`, `${base.slice(0, -2)}/`]) {
    expect(await statusOf(wrongBase), wrongBase).toBe(403);
    expect(await statusOf(`${wrongBase}events`), wrongBase).toBe(403);
    expect(await statusOf(`${wrongBase}api/plants.delete`, deletion), wrongBase).toBe(403);
  }
  for (const headers of [
    { Host: `other.invalid:${port}` },
    { Host: '127.0.0.1:1' },
    { Origin: 'http://other.invalid' },
    { Origin: 'http://127.0.0.1:1' },
    { Origin: 'null' },
  ]) {
    expect(await statusOf(`${base}api/plants.delete`, { ...deletion, headers }), JSON.stringify(headers)).toBe(403);
  }
  for (const outside of [
    '../main/cli.js',
    '..%2Fmain%2Fcli.js',
    '%2e%2e/main/cli.js',
    '..\\main\\cli.js',
    'assets',
    '%',
  ]) {
    expect(await statusOf(base + outside), outside).toBe(404);
  }
  expect(await statusOf(`${base}api/plants.list`)).toBe(405);
  expect(await call('plants.list')).toHaveLength(2);
});

test('it refuses an oversized or broken body, and carries on', async () => {
  const { base, send, call } = await started();
  const post = (options) => send(`${base}api/cases.import`, { method: 'POST', ...options });
  expect((await post({ headers: { 'Content-Length': 2 ** 30 }, body: '{' })).status).toBe(413);
  const unannounced = { headers: { Connection: 'keep-alive' }, body: Buffer.alloc(66 * 2 ** 20) };
  expect((await post(unannounced)).status).toBe(413);
  for (const body of ['{"fileName":', '['.repeat(200_000), 'null\nbytes']) {
    expect(JSON.parse((await post({ body })).body).failure.code).toBe('input');
  }
  expect(await call('plants.list')).toHaveLength(2);
});

test('a saved file is a download that can be fetched once, under a safe name', async () => {
  const { base, send, call } = await started();
  await call('scenarios.rename', { id: 1, name: '../a"b' });
  const reply = await send(`${base}api/cases.export`, { method: 'POST', body: '{"scenarioId":1}' });
  const { download } = JSON.parse(reply.body);
  const { headers, body } = await send(base + download);
  expect(headers['content-disposition']).toBe("attachment; filename*=UTF-8''Tun%C3%A7bilek%20-%20..-a-b.json");
  expect(JSON.parse(body).scenario.name).toBe('../a"b');
  expect((await send(base + download)).status).toBe(404);
});

test('a folder or a port that is in use gets one line and exit 2, and each launch has its own secret', async () => {
  const first = await started();
  const sameFolder = runServe('--data-dir', first.dataFolder);
  expect(sameFolder).toMatchObject({ status: 2, stderr: expect.stringMatching(/^Stoker is already running on .*\n$/) });
  const samePort = runServe('--data-dir', temporaryFolder(), '--port', first.port);
  expect(samePort).toMatchObject({ status: 2, stderr: expect.stringMatching(/^Port \d+ is in use.*\n$/) });
  expect(runServe('--port', 'eighty').status).toBe(2);
  await first.call('plants.rename', { id: 1, name: 'Unharmed' });
  await first.stop();
  const second = await started(first.dataFolder);
  expect(second.base).not.toBe(first.base);
  expect((await second.call('plants.get', { id: 1 })).name).toBe('Unharmed');
});
