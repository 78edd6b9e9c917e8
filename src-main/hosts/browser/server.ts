import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Api } from '../../api';
import type { AppEvent } from '../../api/contract';
import type { Caller } from '../../api/handler';
import { LIMITS } from '../../model/basics/limits';
import { SECURITY_HEADERS, type RendererFiles } from '../renderer-files';
import { safeFileName } from '../safe-file-name';
import { admit, readBody, Refusal } from './admission';
import { Downloads } from './downloads';

const ARGUMENT_BESIDE_FILE_BYTES = 2 ** 20;

/** Serves the renderer, its calls, its events and its downloads on loopback. */
export class BrowserServer {
  private readonly secret = randomBytes(24).toString('hex');
  private readonly eventStreams = new Set<ServerResponse>();
  private readonly downloads = new Downloads();
  private readonly server = createServer((request, response) => {
    this.respond(request, response).catch((error) => this.refuse(request, response, error));
  });

  constructor(
    private readonly api: Api,
    private readonly files: RendererFiles,
  ) {}

  /** Gives the full address, with this launch's secret. */
  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${this.secret}/`;
  }

  broadcast(event: AppEvent): void {
    for (const stream of this.eventStreams) stream.write(`data: ${JSON.stringify(event)}\n\n`);
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    const { route, query } = admit(request, this.secret);
    const isCall = route.startsWith('api/');
    if (request.method !== (isCall ? 'POST' : 'GET')) throw new Refusal(405, 'Method not allowed.');
    if (isCall) await this.answerCall(route.slice('api/'.length), query.get('window') ?? '', request, response);
    else if (route === 'events') this.streamEvents(response);
    else this.sendFile(route, response);
  }

  /** A call's body is its argument as one line of JSON, then the bytes of its file if it has one. */
  private async answerCall(name: string, windowId: string, request: IncomingMessage, response: ServerResponse) {
    const maxFileBytes = name === 'backups.restoreFile' ? LIMITS.backupFileBytes : LIMITS.fileBytes;
    const body = await readBody(request, maxFileBytes + ARGUMENT_BESIDE_FILE_BYTES);
    const lineEnd = body.indexOf('\n');
    const argumentJson = (lineEnd < 0 ? body : body.subarray(0, lineEnd)).toString();
    const bytes = lineEnd < 0 ? undefined : body.subarray(lineEnd + 1);
    let download: string | undefined;
    const saveFile: Caller['saveFile'] = async (file) => {
      const fileName = safeFileName(file.fileName);
      download = this.downloads.offer({ fileName, bytes: file.bytes });
      return { fileName };
    };
    const reply = await this.api.answer({ name, argumentJson, bytes }, { windowId, saveFile });
    response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify({ ...reply, download }));
  }

  private streamEvents(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(': open\n\n');
    this.eventStreams.add(response);
    response.on('close', () => this.eventStreams.delete(response));
  }

  private sendFile(route: string, response: ServerResponse): void {
    const download = this.downloads.take(route);
    if (download) {
      const headers = { 'Content-Type': 'application/octet-stream', 'Content-Disposition': download.disposition };
      response.writeHead(200, headers).end(download.bytes);
      return;
    }
    const file = this.files(route);
    if (!file) throw new Refusal(404, 'Not found.');
    response.writeHead(200, { 'Content-Type': file.contentType }).end(file.bytes);
  }

  private refuse(request: IncomingMessage, response: ServerResponse, error: unknown): void {
    const isRefusal = error instanceof Refusal;
    if (!isRefusal) this.api.services.log.write('A request failed', error);
    const { status, message } = isRefusal ? error : { status: 500, message: 'The request failed.' };
    // What is left of the body is dropped as it comes: a sender that was cut off would never read the refusal.
    request.resume();
    response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(message);
  }
}
