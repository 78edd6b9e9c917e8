import { gunzipSync, gzipSync } from 'node:zlib';

export const pack = (value: unknown) => gzipSync(JSON.stringify(value), { level: 3 });
export const unpack = (blob: Buffer) => JSON.parse(gunzipSync(blob).toString());
