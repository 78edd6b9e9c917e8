import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { temporaryFolder } from './temporary-folder';

/** A server that has no Electron, and as a proxy refuses every tunnel. `env` makes it the place to download from. */
export async function emptyMirror() {
  const tunnels: string[] = [];
  const server = createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
  server.on('connect', ({ url }, socket) => {
    tunnels.push(url!);
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
  });
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const env = { ELECTRON_MIRROR: `http://${host}/`, electron_config_cache: temporaryFolder() };
  return { host, tunnels, env };
}
