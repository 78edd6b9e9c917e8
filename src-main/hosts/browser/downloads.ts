import { randomUUID } from 'node:crypto';

const KEPT_MS = 300_000;

interface Download {
  fileName: string;
  bytes: Uint8Array;
}

/** Files that a call saved, each held until the browser fetches it. */
export class Downloads {
  private readonly waiting = new Map<string, Download>();

  /** Gives the route at which the file waits. */
  offer(download: Download): string {
    const route = `downloads/${randomUUID()}`;
    this.waiting.set(route, download);
    setTimeout(() => this.waiting.delete(route), KEPT_MS).unref();
    return route;
  }

  take(route: string): { bytes: Uint8Array; disposition: string } | undefined {
    const download = this.waiting.get(route);
    if (!download) return undefined;
    this.waiting.delete(route);
    const name = encodeURIComponent(download.fileName).replace(
      /['()]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16)}`,
    );
    return { bytes: download.bytes, disposition: `attachment; filename*=UTF-8''${name}` };
  }
}
