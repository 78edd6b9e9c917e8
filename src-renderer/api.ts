import type { Fault } from '../src-main/model/case';
import { LIMITS } from '../src-main/model/basics/limits';
import type {
  AppEvent,
  ArgumentOf,
  CallName,
  EventName,
  Events,
  Failure,
  OpenedFile,
  Reply,
  ResultOf,
  Transport,
} from '../src-main/api/contract';
import { httpTransport } from './http-transport';

export type * from '../src-main/api/contract';

declare global {
  interface Window {
    /** Set by the desktop app's preload script. */
    stokerTransport?: Transport;
  }
}

/** Why a call failed. Its message is fit to show to the user. */
export class ApiError extends Error {
  readonly code: Failure['code'];
  readonly faults: Fault[];

  constructor({ code, message, faults = [] }: Failure) {
    super(message);
    this.code = code;
    this.faults = faults;
  }
}

/** The browser host has no native menus, so there the page must handle their shortcuts itself. */
export const isDesktop = window.stokerTransport !== undefined;

const transport = window.stokerTransport ?? httpTransport();

let hasEnded = false;

/** From now on no call leaves this page. What it holds is stale, and must not be saved over a restored database. */
export function endCalls(): void {
  hasEnded = true;
}

function send(name: string, argument?: object): Promise<string> {
  if (hasEnded) return new Promise(() => {});
  if (argument && 'bytes' in argument && argument.bytes instanceof Uint8Array) {
    return transport.send(name, JSON.stringify({ ...argument, bytes: undefined }), argument.bytes);
  }
  return transport.send(name, argument ? JSON.stringify(argument) : '');
}

/**
 * Calls the main process, as in `await call('plants.get', { id })`, and throws an `ApiError` on failure. Reactive
 * objects may be passed as they are. A call always sees the saves that were made before it, awaited or not.
 */
export async function call<Name extends CallName>(
  name: Name,
  ...[argument]: ArgumentOf<Name> extends void ? [] : [ArgumentOf<Name>]
): Promise<ResultOf<Name>> {
  const reply = JSON.parse(await send(name, argument as object | undefined)) as Reply;
  if (!reply.ok) throw new ApiError(reply.failure);
  if (reply.download) Object.assign(document.createElement('a'), { href: reply.download, download: '' }).click();
  return reply.value as ResultOf<Name>;
}

const listeners = new Set<(event: AppEvent) => void>();

transport.listen((json) => {
  const event = JSON.parse(json) as AppEvent;
  for (const listener of [...listeners]) listener(event);
});

/** Listens to an event of the main process, until the function that it returns is called. */
export function onEvent<Name extends EventName>(name: Name, listener: (payload: Events[Name]) => void): () => void {
  const filtered = (event: AppEvent) => {
    if (event.name === name) listener(event.payload as Events[Name]);
  };
  listeners.add(filtered);
  return () => listeners.delete(filtered);
}

/** Reads a chosen or dropped file for a call. A file over the limit is refused before it is read. */
export async function readFile(file: File, maxBytes: number = LIMITS.fileBytes): Promise<OpenedFile> {
  if (file.size > maxBytes) {
    const message = `${file.name} is too large: the limit is ${Math.floor(maxBytes / 2 ** 20)} MB.`;
    throw new ApiError({ code: 'input', message });
  }
  return { fileName: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/**
 * Shows the system's dialog for files with these endings, as in `['.json']`, and gives null where the user cancels.
 * The page gets the file's name and bytes, never its path.
 */
export async function openFile(endings: string[], maxBytes?: number): Promise<OpenedFile | null> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: endings.join(',') });
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  const file = input.files?.[0];
  return file ? readFile(file, maxBytes) : null;
}
