import { Unzip, UnzipInflate } from 'fflate';
import { SaxesParser } from 'saxes';
import { InputError } from '../../../model/basics/input-error';
import { requireWithin } from './size-limits';

/** Deflate packs a thousandfold at most, so one slice never unpacks to more than about 16 MB. */
const SLICE_BYTES = 16_384;
const DEEPEST_NESTING = 64;
/** Excel's own limit on a cell is 32,767 characters. */
const LONGEST_TOKEN_BYTES = 2 ** 20;

export const damagedWorkbook = () =>
  new InputError('The workbook is damaged or cut off. Open it in Excel and save it again as XLSX or CSV.');

/** The XML parts of a ZIP archive in pieces, by lower-case path. The sizes that it declares are not trusted. */
export function unpackXml(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let unpackedBytes = 0;
  let unfinished = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    parts.set(file.name.toLowerCase().replaceAll('\\', '/'), pieces);
    unfinished++;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      requireWithin('unpackedBytes', (unpackedBytes += piece.length));
      pieces.push(piece);
      if (isLast) unfinished--;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let from = 0; from < bytes.length; from += SLICE_BYTES) {
      unzip.push(bytes.subarray(from, from + SLICE_BYTES), from + SLICE_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook();
  }
  if (unfinished > 0) throw damagedWorkbook();
  return parts;
}

export interface XmlVisitor {
  open?: (tag: string, attributes: Record<string, string | undefined>) => void;
  /** `text` is what stood directly before the closing tag. */
  close?: (tag: string, text: string) => void;
}

/** Walks a part without building its tree. Tags lose their namespace prefix, which differs between writers. */
export function walkXml(pieces: Uint8Array[] | undefined, visitor: XmlVisitor): void {
  if (!pieces) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  let text = '';
  let depth = 0;
  let bytesSinceTag = 0;
  parser.on('error', () => {
    throw damagedWorkbook();
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST_NESTING) throw damagedWorkbook();
    text = '';
    bytesSinceTag = 0;
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(local(name), text);
  });
  const decoder = new TextDecoder();
  for (const piece of pieces) {
    for (let from = 0; from < piece.length; from += SLICE_BYTES) {
      const slice = piece.subarray(from, from + SLICE_BYTES);
      if ((bytesSinceTag += slice.length) > LONGEST_TOKEN_BYTES) throw damagedWorkbook();
      parser.write(decoder.decode(slice, { stream: true }));
    }
  }
  parser.close();
}
