import { MEASURES, type FuelMeasure } from '../../../../model/features/fuel/measures';
import { fold } from '../../names';
import { WORDS as TABLE_WORDS } from '../../units/measures/vocabulary';

/** One word or sign of a measure, such as `kWh`, `ct`, `万` or `/`. */
export interface Term {
  text: string;
  role: Role;
  /** In MW, MWh, hours, whole money or whole shares. For a number or a multiplier, its value. */
  size: number;
  /** The ISO code, where the word leaves no doubt. */
  currency?: string;
  /** For an amount of fuel: the measure that `size` is in. It is foreign to all but a price. */
  fuel?: FuelMeasure;
  /** Also a plain word, a letter or a part of a name, so it counts only beside another term. */
  isWeak?: boolean;
}

/** `foreign` measures something that no series holds; `lead` announces a measure; `filler` changes no value. */
type Role =
  | ('power' | 'energy' | 'time' | 'money' | 'share' | 'multiplier' | 'number')
  | ('per' | 'times' | 'lead' | 'filler' | 'foreign' | 'unknown');

/** Folded words, parted by spaces. A `?` marks a weak one. */
const WORDS: [Role, size: number, words: string][] = [
  ['power', 1e-6, 'w? watt watts вт 瓦?'],
  ['power', 1e-3, 'kw kws kvt kwe kwel kwac kilowatt kilowatts квт 千瓦 瓩 キロワット'],
  ['power', 1, 'mw mws mvt mwe mwel mwac amw mwa mwmed mwavg megawatt megawatts мвт 兆瓦 メガワット'],
  ['power', 1e3, 'gw gwe gigawatt gigawatts гвт 吉瓦'],
  ['power', 1e6, 'tw? terawatt terawatts'],
  ['time', 1, 'h hr hrs hour hours std stunde stunden saat heure hora ч час год 时 時'],
  ['time', 24, 'd day tag jour dia gun сут 日'],
  ['time', 1 / 60, 'min minute'],
  ['money', 1, '$ ¥ ₩ ₽ ₴ ₪ ₱ ฿ dollar dollars pound? pounds? kr? krone? kroner? kronor? rs? r? rm? ft? fr? lei? lv?'],
  ['money', 1, 'peso? pesos? yuan rmb 元? rupee? rupees? money?'],
  ['money', 0.01, '¢ c? ct? cts? cent cents centime centimes centimos centavos eurocent eurocents snt usc p? pence'],
  ['money', 0.01, 'gbx ore? øre gr? grosz? groszy rappen paise paisa kurus krs sen? 銭? коп'],
  ['money', 0.001, 'mill? mills?'],
  ['share', 0.01, '% percent percentage pct prozent yuzde pourcentage porcentaje'],
  ['share', 0.001, '‰'],
  ['share', 1, 'pu cf? share? fraction ratio normalised normalized anteil'],
  ['multiplier', 1e-3, 'thousandth thousandths'],
  ['multiplier', 0.01, 'hundredth hundredths'],
  ['multiplier', 0.1, 'tenth tenths zehntel'],
  ['multiplier', 10, 'ten? tens zehn? zehner'],
  ['multiplier', 100, 'hundred hundreds hundert 百?'],
  ['multiplier', 1e3, 'k? thousand thousands ths thsd thous tsd tausend tys tis tusen tuhat ezer duizend bin?'],
  ['multiplier', 1e3, 'millier milliers miles? milhares migliaia тыс тис 千? 천?'],
  ['multiplier', 1e4, 'zehntausend 万? 萬? 만?'],
  ['multiplier', 1e5, 'lakh lakhs'],
  ['multiplier', 1e6, 'million millions millionen mio mln mn? milyon millones milioni млн 백만?'],
  ['multiplier', 1e7, 'crore crores'],
  ['multiplier', 1e8, '億? 亿?'],
  ['multiplier', 1e9, 'billion billions bn? mrd mld млрд'],
  ['per', 1, '/ per pro par por je за 每'],
  ['times', 1, 'x × *'],
  ['lead', 1, 'in en em unit units einheit birim в 単位 单位 단위'],
  ['filler', 1, 'a an of the all are values value figures and e el electric electrical ac net gross netto brutto'],
  ['filler', 1, 'avg average mean max min hourly total forecast actual estimated scheduled ahead nominal real'],
  ['filler', 1, 'estimate provisional preliminary final latest planned measured metered observed predicted adjusted'],
  [
    'filler',
    1,
    'local system national new old low mid high base peak intraday spot onshore offshore 平均 予測 予想 実績',
  ],
  [
    'filler',
    1,
    'rate incl inkl excl exkl ekskl moms inc ex exc with without vat tax mwst ht ttc kdv price prices power energy load demand',
  ],
  ['filler', 1, 'north south east west central northern southern eastern western zone region area site plant all own'],
  ['filler', 1, 'buy sell bid ask offer import imports export exports imbalance short long surplus deficit up down'],
  [
    'filler',
    1,
    'losses loss pumping weather corrected expected revised updated raw model simulated historical residual',
  ],
  ['filler', 1, 'today tomorrow yesterday weekday weekend summer winter from to for by at before after available sold'],
  ['filler', 1, 'prognose geplant ist soll gesamt prevision prevue realise prevista previsto previsione programada'],
  ['filler', 1, 'tahmin tahmini gerceklesen toplam prognoza verwacht прогноз факт'],
  ['foreign', 1, 'гкал mu? mus? hp? ps? dozen dozens'],
  ['foreign', 1, 'm^2 m2? kva mva gva kvah kvar mvar kvarh mvarh kv? hz amps'],
  ['foreign', 1, 'wp? kwp mwp gwp kwth mwth mwt kwt? kwdc mwdc ° mph m? mm? mil? rp? \ufffd'],
];

/** Amounts of fuel, sized as in unit tables. */
const FUEL_WORDS: Record<Exclude<FuelMeasure, 'MWh'>, string> = {
  GJ: 'gj mj tj kj kcal gcal toe tce',
  MMBtu: 'btu mmbtu mbtu dth dekatherm therm therms thm',
  t: 'kg t? tonne tonnes ton? tons?',
  Sm3: 'm3? sm3 scm nm3 mcf bbl barrel l? litre liter gal? gallon',
};

const CURRENCY_WORDS = {
  EUR: '€ eur euro euros',
  USD: 'usd',
  GBP: '£ gbp',
  TRY: '₺ tl? lira?',
  JPY: '円? yen',
  INR: '₹',
  KRW: '원? won?',
  PLN: 'zł zl?',
  CZK: 'kc?',
  RUB: 'руб',
  UAH: 'грн',
};

function listVocabulary(): Map<string, Omit<Term, 'text'>> {
  const known = new Map<string, Omit<Term, 'text'>>();
  const add = (words: string, term: Omit<Term, 'text'>) => {
    for (const word of words.split(' ')) {
      const key = fold(word.replace('?', ''));
      if (!known.has(key)) known.set(key, { ...term, isWeak: word.endsWith('?') });
    }
  };
  for (const [role, size, words] of WORDS) add(words, { role, size });
  for (const [fuel, words] of Object.entries(FUEL_WORDS) as [FuelMeasure, string][]) {
    for (const word of words.split(' ')) {
      const { size = NaN } = TABLE_WORDS.get(word.replace('?', '')) ?? {};
      add(word, { role: 'foreign', size: size / (MEASURES[fuel].gj ?? 1), fuel });
    }
  }
  add('mwhth', { role: 'foreign', size: 1, fuel: 'MWh' });
  add('kwhth', { role: 'foreign', size: 1e-3, fuel: 'MWh' });
  for (const [currency, words] of Object.entries(CURRENCY_WORDS)) add(words, { role: 'money', size: 1, currency });
  for (const currency of Intl.supportedValuesOf('currency')) add(`${currency}?`, { role: 'money', size: 1, currency });
  return known;
}

const VOCABULARY = listVocabulary();

const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー';
/** These scripts put no spaces between words, so their terms are sought inside a run of letters. */
const UNSPACED_WORDS = WORDS.flatMap(([, , words]) => words.replaceAll('?', '').split(' '))
  .concat('円', '원')
  .filter((word) => new RegExp(`[${UNSPACED}]`, 'u').test(word))
  .sort((a, b) => b.length - a.length);
const TOKEN = new RegExp(
  [
    String.raw`\d+ ?-?(?:min(?:ute[ns]?|s)?|分)(?![a-z])`,
    String.raw`10\^-?\d+|1e[+-]?\d+|['’]?000['’]?s?(?!\d)|[1-9]\d{0,2}(?:[,. '’]000)+(?!\d)|\d+(?:[.,]\d+)?`,
    ...UNSPACED_WORDS,
    `[${UNSPACED}]`,
    String.raw`n?s?m\^?[23](?!\d)`,
    `(?:(?![${UNSPACED}])[\\p{L}\\p{M}])+`,
    String.raw`[^\s_.·⋅'’"\-–—]`,
  ].join('|'),
  'giu',
);

/** Spellings that take more than one token, or that only their letter case tells apart. */
const RESPELLINGS: [RegExp, string][] = [
  [/\d+(?:[.,]\d+)? ?%/g, ' '],
  // A voltage names a feeder, and KW before a number is a German calendar week.
  [/\d ?kV\b|\bKW ?\d\d?\b/g, ' '],
  [/\d\d ?°[CF]\b|\bv\d+\b/g, ' '],
  [
    /\b((day|week|hour)[ _-]ahead|sent[ _-]out|(local|standard) time|(hour|interval|period)[ _-](ending|beginning))\b/gi,
    ' ',
  ],
  [/\b(kilo|mega|giga)[ _-]?[wv]att?(?:ios?|s|y|ti)?(?=\b|_|h|saat|stunde)/gi, '$1watt'],
  [/(?<=[kmg]wh)s\b/gi, ''],
  // In India and Britain a unit is a kWh, and elsewhere it is anything.
  [/(?<=(?:rs\.?|₹|inr|paise|\bp) ?\/ ?)unit\b/gi, 'kWh'],
  [/(?<=(?:[$€£]|ct|eur|usd) ?\/ ?)unit\b/gi, 'item'],
  [/\b(tens?|hundreds?|thousands?|millions?|tenths?|hundredths?|thousandths?) of\b/gi, '$1'],
  [/(\p{Ll}{3})(?=[kMG]W)|(\p{Ll}{2})(?![MG]?Wh?\b)(?=\p{Lu})|(EUR|USD|GBP)(?=[kMG]W)/gu, '$& '],
  [/\bp\.u\b\.?|per[ _-]unit\b|(capacity|load)[ _-]?factor/gi, ' pu '],
  [/(\/|\bper) ?(period|interval|step|slot)\b/gi, ' '],
  [/half[ -]?hour(ly)?|(?<=\/)hh\b/gi, '30 min'],
  [/quarter[ -]?hour(ly)?/gi, '15 min'],
  // Norwegian VAT, and no megavolt-amperes.
  [/\b(inkl|ekskl?|eks|uten|med)\.? mva\b/gi, ' '],
  [/\bGBp\b/g, 'pence'],
  [/\b(US|AU?|CA?|NZ|S|HK|NT|R)\$/g, '$'],
  [/(?<!\p{L})M ?(?=[€$£])|\bM(?=EUR|USD|GBP)/gu, 'million '],
  [/(?<!\p{L})(k|T(?=€|EUR))(?=[€$£]|[A-Z]{3}\b|TL\b)(?!W)/gu, 'thousand '],
  [/\b(c|ct)(?=EUR|USD)|\b(EUR|USD|AUD|ZAR)(?=ct?\b)/g, '$& '],
  // In Turkish, kr is the hundredth of a lira and no crown.
  [/(?<=(fiyat|bedel|tarife|ptf|smf).*)\bkr\b/gi, 'kurus'],
  [/(?<=m)\^3/gi, '3'],
  [/(?<=\b(p|pence) ?\/ ?)th\b/gi, 'therm'],
  [/\bmetric ton(ne)?s?\b|(?<=\/ ?)mt\b/gi, 'tonne'],
  [/(?<=Wh)[ _]th\b/g, 'th'],
  [/小时|小時|時間/g, '时'],
];

const SUPERSCRIPTS = /[⁰¹²³⁴-⁹⁻]+/g;

/** A text in plain signs, with each term as one token. */
export function respell(text: string): string {
  const plain = text.replace(SUPERSCRIPTS, '^$&').normalize('NFKC').replaceAll('−', '-');
  return RESPELLINGS.reduce((spelt, [pattern, plainer]) => spelt.replace(pattern, plainer), plain);
}

function numberTerm(text: string): Term {
  if (/min|分/i.test(text)) return { text, role: 'time', size: parseInt(text) / 60 };
  if (/^\D?000/.test(text)) return { text, role: 'multiplier', size: 1e3, isWeak: text === '000' };
  if (/[e^]/i.test(text)) return { text, role: 'multiplier', size: Number(text.replace('10^', '1e')) };
  const isGrouped = /^[1-9]\d*(\D000)+$/.test(text);
  return { text, role: 'number', size: Number(isGrouped ? text.replace(/\D/g, '') : text.replace(',', '.')) };
}

function termsOfToken(text: string): Term[] {
  if (/^['’]?\d/.test(text)) return [numberTerm(text)];
  // A sign that the file's encoding could not hold.
  if (text === '?') return [{ text, role: 'foreign', size: 1, isWeak: true }];
  const word = fold(text);
  const known = VOCABULARY.get(word);
  if (known) return [{ ...known, text }];
  const power = VOCABULARY.get(word.replace(/(h|hrs?|hours?|stunden?|saat|ч)$/, ''));
  if (power?.role === 'power') return [{ text, role: 'energy', size: power.size }];
  // A name run into its measure, as `loadkw`. One or two letters in front are rather a prefix that we do not know.
  const [, head, tail] = /^(.+?)([kmg]wh?)$/i.exec(text) ?? [];
  if (!head) return [{ text, role: 'unknown', size: 1 }];
  const [front] = termsOfToken(head);
  const isPrefix = head.length < 3 && front.role !== 'money' && front.role !== 'multiplier';
  return [isPrefix ? { ...front, role: 'foreign' } : front, ...termsOfToken(tail)];
}

/** The terms of a respelt text. `MW h` and `kW·h` are one term of energy. */
export function termsOf(text: string): Term[] {
  const terms: Term[] = [];
  for (const term of (text.match(TOKEN) ?? []).flatMap(termsOfToken)) {
    const isHour = term.role === 'time' && term.size === 1 && !/^\d/.test(term.text);
    const at = terms.length - (terms.at(-1)?.role === 'times' ? 2 : 1);
    if (!isHour || terms[at]?.role !== 'power') terms.push(term);
    else terms.splice(at, 2, { ...terms[at], role: 'energy', text: `${terms[at].text}h` });
  }
  return terms;
}

/** The ISO code of a plant's currency as its user wrote it, where that leaves no doubt. */
export const currencyNamed = (text: string): string | undefined => VOCABULARY.get(fold(text))?.currency;
