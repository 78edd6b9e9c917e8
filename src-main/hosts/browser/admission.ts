import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** A request that is turned away, with its HTTP status. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const digest = (text: string) => createHash('sha256').update(text).digest();

/**
 * Admits only this server's own page, and gives what it asks for: the address after the secret, and the query.
 * The secret is in the path, since a cookie would also be sent to every other port of this machine.
 */
export function admit(request: IncomingMessage, secret: string): { route: string; query: URLSearchParams } {
  const { host = '', origin } = request.headers;
  const port = request.socket.localPort === 80 ? '' : `:${request.socket.localPort}`;
  if (![`127.0.0.1${port}`, `localhost${port}`].includes(host)) throw new Refusal(403, 'Foreign Host.');
  if (origin !== undefined && origin !== `http://${host}`) throw new Refusal(403, 'Foreign Origin.');
  const [, given = '', route = '', query] = /^\/([^/?]*)\/([^?]*)(?:\?(.*))?$/.exec(request.url ?? '') ?? [];
  if (!timingSafeEqual(digest(given), digest(secret))) {
    throw new Refusal(403, 'Open the full address that "stoker serve" printed. It changes with each launch.');
  }
  return { route, query: new URLSearchParams(query) };
}

export async function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const assertWithinLimit = (size: number) => {
    if (size > maxBytes) throw new Refusal(413, `That is too large: the limit is ${maxBytes / 2 ** 20} MB.`);
  };
  assertWithinLimit(Number(request.headers['content-length']));
  const chunks: Buffer[] = [];
  let size = 0;
  // The request stays open when the loop is left, so that the refusal can be sent.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    assertWithinLimit((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
