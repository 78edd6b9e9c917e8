/** Every encoding of the WHATWG Encoding Standard, which is what `TextDecoder` reads. */
const LABELS: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16 big-endian',
  'windows-1256': 'Arabic, 1256',
  'iso-8859-6': 'Arabic, ISO 8859-6',
  'windows-1257': 'Baltic, 1257',
  'iso-8859-4': 'Baltic, ISO 8859-4',
  'iso-8859-13': 'Baltic, ISO 8859-13',
  'iso-8859-14': 'Celtic, ISO 8859-14',
  'windows-1250': 'Central European, 1250',
  'iso-8859-2': 'Central European, ISO 8859-2',
  gb18030: 'Chinese, GB 18030',
  gbk: 'Chinese, GBK',
  big5: 'Chinese, Big5',
  'windows-1251': 'Cyrillic, 1251',
  ibm866: 'Cyrillic, DOS 866',
  'iso-8859-5': 'Cyrillic, ISO 8859-5',
  'koi8-r': 'Cyrillic, KOI8-R',
  'koi8-u': 'Cyrillic, KOI8-U',
  'x-mac-cyrillic': 'Cyrillic, Mac',
  'windows-1253': 'Greek, 1253',
  'iso-8859-7': 'Greek, ISO 8859-7',
  'windows-1255': 'Hebrew, 1255',
  'iso-8859-8': 'Hebrew, ISO 8859-8',
  'iso-8859-8-i': 'Hebrew, ISO 8859-8-I',
  shift_jis: 'Japanese, Shift JIS',
  'euc-jp': 'Japanese, EUC-JP',
  'iso-2022-jp': 'Japanese, ISO 2022-JP',
  'euc-kr': 'Korean, EUC-KR',
  'iso-8859-10': 'Nordic, ISO 8859-10',
  'iso-8859-16': 'Romanian, ISO 8859-16',
  'iso-8859-3': 'South European, ISO 8859-3',
  'windows-874': 'Thai, 874',
  'windows-1254': 'Turkish, 1254',
  'windows-1258': 'Vietnamese, 1258',
  'windows-1252': 'Western, 1252',
  'iso-8859-15': 'Western, ISO 8859-15',
  macintosh: 'Western, Mac',
  'x-user-defined': 'User-defined',
};

export const ENCODINGS = Object.keys(LABELS);

/** The standard name for any of an encoding's names, such as `sjis` or `latin2`. Undefined where this runtime lacks it. */
export function encodingNamed(name: string): string | undefined {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

/** Only these have byte sequences that are not valid, and so show when they are the wrong choice. */
export const isMultiByte = (encoding: string): boolean => /^(utf|gb|big5|euc|shift|iso-2022)/.test(encoding);

let offered: { value: string; label: string }[] | undefined;

/** Those that this runtime has. */
export function offeredEncodings(): { value: string; label: string }[] {
  return (offered ??= Object.entries(LABELS).flatMap(([value, label]) =>
    encodingNamed(value) ? { value, label } : [],
  ));
}
