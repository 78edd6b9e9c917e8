import { wordsOf } from '../names';

const MONEY = 'usd|eur|gbp|try|tl';

/** The units that may trail a column's name, by what the column measures. */
const TRAILING = {
  text: '',
  power: '[kmg]we?|pct|percent|pu',
  time: 'h|hrs?|hours?|min|mins|minutes|saat',
  ramp: '[km]w|pct|percent|pu|h|hr|hour|min|minute|dk',
  money: `${MONEY}|k|mwh?|kwh|2|h|hr|hour|start|stop`,
  heat: `${MONEY}|gj|mm?btu|btu|kj|kcal|mwh?|kwh|2|th|h|hr|t|tonnes?|kg|lbs?|pct|percent`,
};

type FieldRow = [label: string, measure: keyof typeof TRAILING, spellings: string];

const OUTPUT = '(net|stable)?(p|power|output|capacity|load|gen|generation|guc|uretim|leistung|last)?';
const START = 'start(up)?';
const STOP = '(stop|shut(down)?)';
const RAMP = 'ramp(ing)?(rate|limit)?';
const tier = (name: string, thing: string) => `${name}(${START})?${thing}|${START}(${thing}${name}|${name}${thing})`;
const tierHours = (name: string) => `${tier(name, '(after|time|lag|hours|hrs)')}|${name}${START}(?=h)|t${name}`;

/** What a column can mean, and its names with spaces and marks taken out. The first that fits is taken. */
const FIELDS = {
  name: [
    'Name',
    'text',
    '(unit|gen|generator|plant|block|resource)?(name|u?id|no|number)?|unite(adi)?|ad|birim|santral',
  ],
  type: ['Type', 'text', '(unit|gen|generator|plant)?(type|category|technology|tech|carrier)'],
  minMw: [
    'Minimum output',
    'power',
    `(p|pg|eco|economic)?(min|minimum|asgari|mindest)${OUTPUT}(level)?|(power|output|mw)min(imum)?|msg|sel|lsl`,
  ],
  maxMw: [
    'Maximum output',
    'power',
    `(p|pg|eco|economic)?(max|maximum|maks|maksimum|azami)${OUTPUT}|(power|output|mw)max(imum)?|(net|installed|rated|nameplate)?(capacity|power)|rating|pnom|mel|hsl|kapasite|kuruluguc|(nenn)?leistung`,
  ],
  costA: ['Cost, a', 'money', '(cost|coefficient|coeff?)?(a|alpha)i?(cost|coefficient)?'],
  costB: [
    'Cost a MWh, b',
    'money',
    '(cost|coefficient|coeff?)?(b|beta)i?(cost|coefficient)?|c1|(linear|marginal|variable|incremental|energy|running|production)(cost|term|coefficient)?|cost(linear|(?=.*mwh))|srmc',
  ],
  costC: ['Cost, c', 'money', '(cost|coefficient|coeff?)?(c|gamma)i?(cost|coefficient)?'],
  costSquare: ['Cost a MW² and hour', 'money', '(cost)?quad(ratic)?(cost|term|coefficient)?|c2'],
  noLoadCost: ['No-load cost an hour', 'money', '(cost)?(noload|constant|fixed)(cost|term)?|c0'],
  vom: ['Variable O&M a MWh', 'money', '(vom|(var|variable)o(and)?m)(cost)?'],
  fuel: ['Fuel', 'text', '(primary)?fuel(type|name)?|yakit(turu)?|brennstoff'],
  fuelPrice: ['Fuel price', 'heat', 'fuel(price|cost)|price(?=pergj)|yakitfiyati|brennstoffpreis'],
  co2: ['CO2 factor', 'heat', '(emissions?)?co2(emissions?)?(factor|rate|content|intensity)?'],
  heatRate: ['Average heat rate', 'heat', '(avg|average|net|fullload)?heatrate'],
  efficiency: ['Efficiency', 'heat', '(net|thermal)?efficiency|verim|wirkungsgrad'],
  heatA: ['Heat a MW² and hour', 'heat', 'heata'],
  heatB: ['Incremental heat rate', 'heat', 'heatb|incr(emental)?heatrate'],
  heatC: ['No-load heat an hour', 'heat', 'heatc|noload(heat|fuel)'],
  startCost: ['Start cost', 'money', `(nonfuel)?${START}(costs?)?|suc|baslatmamaliyeti|startkosten`],
  hotCost: ['Hot start cost', 'money', `${tier('hot', 'cost')}|hot${START}(?!h)|hsc|hc`],
  warmCost: ['Warm start cost', 'money', `${tier('warm', 'cost')}|warm${START}(?!h)`],
  coldCost: ['Cold start cost', 'money', `${tier('cold', 'cost')}|cold${START}(?!h)|csc|cc`],
  hotHeat: ['Hot start heat', 'heat', tier('hot', '(heat|fuel)')],
  warmHeat: ['Warm start heat', 'heat', tier('warm', '(heat|fuel)')],
  coldHeat: ['Cold start heat', 'heat', tier('cold', '(heat|fuel)')],
  hotHours: ['Hot start after', 'time', tierHours('hot')],
  warmHours: ['Warm start after', 'time', tierHours('warm')],
  coldHours: ['Cold start after', 'time', `${tierHours('cold')}|csh`],
  stopCost: ['Stop cost', 'money', `(nonfuel)?${STOP}(costs?)?|sdc|durdurmamaliyeti`],
  rampUp: ['Ramp up', 'ramp', `(max)?(${RAMP}up(rate|limit)?|up${RAMP})|rur?|yukalma(hizi)?`],
  rampDown: ['Ramp down', 'ramp', `(max)?(${RAMP}(down|dn)(rate|limit)?|down${RAMP})|rdr?|yukatma(hizi)?`],
  ramp: ['Ramp, up and down', 'ramp', `(max)?${RAMP}|rampa|gradient`],
  startLimitMw: ['Start limit', 'power', `(ramp)?${START}(limit|ramp|capability)`],
  stopLimitMw: ['Stop limit', 'power', `(ramp)?${STOP}(limit|ramp|capability)`],
  minUpHours: [
    'Minimum up time',
    'time',
    'min(imum)?(up|on|run)(time)?|(time)?up(time)?(min(imum)?)?|mut|ut|ton|mincalisma(suresi)?',
  ],
  minDownHours: [
    'Minimum down time',
    'time',
    'min(imum)?(down|dn|off)(time)?|(time)?down(time)?(min(imum)?)?|mdt|dt|toff|mindurma(suresi)?',
  ],
} satisfies Record<string, FieldRow>;

/** Columns that come numbered, one for each point of a curve. */
const POINT_FIELDS = {
  pointOutput: ['Output at point', 'power', '(output(pct|mw)?|mw|p|load|(break|load)?point)#|point#(mw|output)'],
  pointCost: ['Cost an hour at point', 'money', '(total)?cost#|point#cost'],
  pointIncrementalCost: ['Incremental cost up to point', 'money', '(incr?|incremental|marginal)cost#|price#'],
  pointHeat: ['Heat an hour at point', 'heat', '(heat(input)?|fuel(input|use))#|point#heat'],
  pointRate: ['Average heat rate at point', 'heat', '(hr|heatrate)(avg|average)?#|(avg|average)(hr|heatrate)#'],
  pointIncrementalRate: [
    'Incremental heat rate up to point',
    'heat',
    '(hr|heatrate)incr?#|(incr?|incremental)(hr|heatrate)#|ihr#',
  ],
} satisfies Record<string, FieldRow>;

export type PointField = keyof typeof POINT_FIELDS;
export type Field = keyof typeof FIELDS | `${PointField}${number}`;

export const POINT_NUMBERS = Array.from({ length: 13 }, (_, number) => number);

const ALL: [Field, FieldRow][] = [
  ...(Object.entries(FIELDS) as [Field, FieldRow][]),
  ...POINT_NUMBERS.flatMap((number) =>
    Object.entries(POINT_FIELDS).map(([field, [label, measure, spellings]]): [Field, FieldRow] => [
      `${field as PointField}${number}`,
      [`${label} ${number}`, measure, spellings.replaceAll('#', String(number))],
    ]),
  ),
];

export const FIELD_LABELS = new Map(ALL.map(([field, [label]]) => [field, label]));

const PATTERNS = ALL.map(([field, [, measure, spellings]]) => {
  const units = measure === 'text' ? '' : `(in|per|${TRAILING[measure]}){0,6}`;
  return { field, pattern: new RegExp(`^(${spellings})${units}$`) };
});

const LONGEST_NAME = 80;

/** What a column's name says that it holds. */
export function fieldNamed(name: string): Field | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const plain = name.normalize('NFKC');
  const keys = [plain, plain.replace(/[([].*/, '')].map((text) => wordsOf(text).replaceAll(' ', '')).filter(Boolean);
  const field = keys.map((key) => PATTERNS.find(({ pattern }) => pattern.test(key))?.field).find(Boolean);
  // "Fuel cost" is a price of fuel unless it is given for each MWh sent out, and a fixed cost a year is no running cost.
  if (field === 'fuelPrice' && /cost.*mwh(?!.?th)/i.test(name)) return 'costB';
  return field === 'noLoadCost' && /\b(yr|year|a|kw|day)\b/i.test(name) ? undefined : field;
}
