import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

export type RendererFiles = (address: string) => { bytes: Buffer<ArrayBuffer>; contentType: string } | undefined;

function listFiles(folder: string, prefix = ''): [address: string, file: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? listFiles(file, `${prefix}${entry.name}/`) : [[prefix + entry.name, file]];
  });
}

/** Reads the built renderer. An address is only ever looked up in the list of its files, never joined to a path. */
export function rendererFiles(folder = path.join(__dirname, '..', 'renderer')): RendererFiles {
  const files = new Map(listFiles(folder));
  return (address) => {
    const file = files.get(address || 'index.html');
    if (!file) return undefined;
    return { bytes: readFileSync(file), contentType: CONTENT_TYPES[path.extname(file)] ?? 'application/octet-stream' };
  };
}
