import { InputError } from '../model/basics/input-error';
import { encodingNamed, isMultiByte } from './encodings';

export interface DecodedText {
  /** Without its byte-order mark. */
  text: string;
  encoding: string;
  /** True where the bytes are not Unicode, so that the code page is a guess which the user should see. */
  isGuess: boolean;
}

const SAMPLE_BYTES = 4096;
/** Windows-1252 from 0x80 to 0x9F, which some versions of Node decode as Latin-1's control codes. */
const WESTERN_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
/** Ğ İ Ş ğ ı ş in Windows-1254; in Windows-1252 they are letters that only Icelandic and Faroese use. */
const TURKISH_BYTES = [0xd0, 0xdd, 0xde, 0xf0, 0xfd, 0xfe];

/** Reads text in the encoding chosen, or else by its byte-order mark, as UTF-16, as strict UTF-8, or in a code page. */
export function decodeText(bytes: Uint8Array, chosen?: string): DecodedText {
  const known = (chosen && encodingNamed(chosen)) ?? markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const encoding = known ?? 'utf-8';
  const text = decode(bytes, encoding);
  if (text !== undefined) return { text, encoding, isGuess: false };
  if (known)
    throw new InputError(
      `The file is not valid ${known.toUpperCase()} text: it is damaged, cut off, or in another encoding.`,
    );
  const codePage = TURKISH_BYTES.some((byte) => bytes.includes(byte)) ? 'windows-1254' : 'windows-1252';
  return { ...decodeText(bytes, codePage), isGuess: true };
}

/** Undefined where the bytes are not valid in that encoding. */
export function decode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: isMultiByte(encoding) });
  try {
    const text = decoder.decode(bytes).replace(/^\uFEFF+/, '');
    if (encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9F]/g, (code) => WESTERN_PUNCTUATION[code.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Digits and punctuation in UTF-16 have a zero in every other byte, which no other text has. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= sample.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 10) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
