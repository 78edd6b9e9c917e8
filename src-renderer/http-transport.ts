import type { Reply, Transport } from '../src-main/api/contract';

/** Browsers let a request outlive its page only while such requests total 64 KiB. */
const KEEPALIVE_BYTES = 60_000;

const windowId = crypto.randomUUID();

function failedReply(code: 'input' | 'offline', message: string): string {
  return JSON.stringify({ ok: false, failure: { code, message } } satisfies Reply);
}

async function post(name: string, body: Blob, outlivesPage: boolean): Promise<string> {
  try {
    const response = await fetch(`api/${name}?window=${windowId}`, {
      method: 'POST',
      body,
      keepalive: outlivesPage && body.size < KEEPALIVE_BYTES,
    });
    if (response.status === 413) return failedReply('input', await response.text());
    if (response.ok) return await response.text();
  } catch {
    // Answered below, as a refusal is: either way this page's server is gone.
  }
  return failedReply('offline', 'Stoker is not answering. Start "stoker serve" again and open the address it prints.');
}

/** The browser host's transport. Addresses are relative, since the page's own holds the launch's secret. */
export function httpTransport(): Transport {
  // Requests can overtake each other, so each waits for the saves before it.
  let saved: Promise<unknown> = Promise.resolve();
  return {
    send(name, argumentJson, bytes) {
      const body = new Blob(bytes ? [argumentJson, '\n', bytes as Uint8Array<ArrayBuffer>] : [argumentJson]);
      const isSave = /\.(save|rename|annotate)$/.test(name);
      const reply = saved.then(() => post(name, body, isSave));
      if (isSave) saved = reply;
      return reply;
    },
    listen(onEventJson) {
      const events = new EventSource('events');
      events.onmessage = (event: MessageEvent<string>) => onEventJson(event.data);
      // No call leaves before the stream is open, so that none of the events it causes is missed.
      saved = new Promise((resolve) => (events.onopen = events.onerror = resolve));
    },
  };
}
