import path from 'node:path';

/** Leaves room for the ending and a temporary suffix within the 255 bytes that file systems allow. */
const MAX_STEM_BYTES = 200;
/** Windows takes a name for a device by what stands before its first dot, whatever follows. */
const WINDOWS_DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³])(?= *(\.|$))/i;

/** A name made from users' text as one that every system accepts, and that leads to no other folder. */
export function safeFileName(suggested: string): string {
  const plain = suggested.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*]+/gu, '-');
  const ending = path.extname(`x${plain}`);
  const characters = [...plain.slice(0, plain.length - ending.length)].slice(0, MAX_STEM_BYTES);
  while (Buffer.byteLength(characters.join('')) > MAX_STEM_BYTES) characters.pop();
  const stem = characters.join('').replace(/^[. ]+|[. ]+$/g, '');
  return `${stem || 'stoker'}${ending}`.replace(/[. ]+$/, '').replace(WINDOWS_DEVICE, '$1-');
}
