import type { Quantity } from './measures/quantities';

type FieldRow = [label: string, quantity: Quantity, spellings: string];

const OUTPUT =
  '(net|stable|technical|operating)?(p|power|output|capacity|load|loading|gen|generation|guc|uretim|leistung|last)?';
const START = 'start(up|ing)?';
const STOP = '(stop|shut(down)?)';
const RAMP = 'ramp(ing)?(rate|limit)?';
const COST = '(fix(ed)?)?costs?';
const HEAT = '(heat|fuel|offtake)(consumption|use|input)?';
const AT_MINIMUM = 'atmin(imum)?(stable)?(load|output|gen|level)?';
const tier = (name: string, thing: string) =>
  `${name}(${START})?${thing}|${START}(${thing}${name}(${START})?|${name}${thing})|${thing}(of)?${name}${START}`;
const tierCost = (name: string) => `${tier(name, COST)}|${name}${START}|${START}${name}`;
const tierHours = (name: string) => `${tier(name, '(after|time|lag|hours|hrs)')}|t${name}`;
const minimumTime = (state: string) =>
  `(t|time)?min(imum)?(${state})(time)?|min(imum)?(time|hours)(${state})|(time)?(${state})timemin(imum)?`;

/** What a column can mean, and its names with spaces and marks taken out. The first that fits is taken. */
const FIELDS = {
  name: [
    'Name',
    'text',
    '(unit|gen|generator|plant|station|block|resource)?(name|u?id|no|number)?|duid|unite(adi)?|ad|birim|santral',
  ],
  type: ['Type', 'text', '(unit|gen|generator|plant)?(type|category|technology(type)?|tech|carrier)|group|primemover'],
  count: [
    'Number of like units',
    'count',
    '(n|nb|nr|num|no|number)(of)?(units|sets|gens|generators|machines|engines|blocks|turbines)|(unit)?count|units|quantity|qty|adet|anzahl',
  ],
  minMw: [
    'Minimum output',
    'partLoad',
    `(p|pg|eco|economic)?(min|minimum|asgari|mindest)${OUTPUT}(level|factor)?|(power|output|mw|partload|cap|capacity)min(imum)?|technicalmin(imum)?|msg|msl|sel|lsl`,
  ],
  maxMw: [
    'Maximum output',
    'power',
    `(p|pg|eco|economic)?(max|maximum|maks|maksimum|azami)${OUTPUT}|(power|output|mw|capacity)max(imum)?|(net|installed|rated|nameplate|nominal|unit|power|summer|winter)?(capacity|power)|(cap|unit)size|rating|pnom|mel|hsl|kapasite|kuruluguc|(nenn|netto|brutto)?leistung`,
  ],
  totalMw: ['Capacity of all like units', 'power', '(existing|total)cap(acity)?'],
  costA: ['Cost, a', 'outerCostTerm', '(cost|coefficient|coeff?)?(a|alpha)i?(cost|coefficient)?'],
  costB: [
    'Cost a MWh, b',
    'energyCost',
    '(cost|coefficient|coeff?)?(b|beta)i?(cost|coefficient)?|c1|(linear|marginal|var|variable|incremental|energy|running|production|generation)(costs?|term|coefficient)?|costlinear|srmc',
  ],
  costC: ['Cost, c', 'outerCostTerm', '(cost|coefficient|coeff?)?(c|gamma)i?(cost|coefficient)?'],
  costSquare: ['Cost a MW² and hour', 'squareCost', '((marginal)?cost)?quad(ratic)?(cost|term|coefficient)?|c2'],
  noLoadCost: ['No-load cost an hour', 'noLoadCost', '(cost)?(noload|constant|fixed)(cost|term)?|standbycost|c0'],
  vom: [
    'Variable O&M a MWh',
    'energyCost',
    '(v|var|variable)(o(and)?m|opex)(costs?|charge)?|(variable)?operat(ion|ing)(al)?costs?|o(and)?m(var|variable)(cost)?',
  ],
  fuel: ['Fuel', 'text', '(primary|main)?fuel(type|name)?|energysource1?|yakit(turu)?|brennstoff'],
  fuelPrice: ['Fuel price', 'fuelPrice', 'fuel(price|cost)|yakitfiyati|brennstoffpreis'],
  fuelPriceMeasure: ['Measure of the fuel price', 'text', '(fuel)?price(units?|measure|basis|uom)'],
  heatingValue: [
    'Heating value',
    'heatingValue',
    '(fuel)?(lower|higher|net|gross)?(heating|calorific)value|(fuel)?(heat|energy)content|[lh]hv|[ng]cv|heizwert|(alt)?isildeger',
  ],
  heatingValueMeasure: [
    'Measure of the heating value',
    'text',
    '((heating|calorific)value|[lh]hv|[ng]cv)(units?|measure|uom)',
  ],
  co2: [
    'CO2 factor',
    'co2',
    '(emissions?)?(co2|carbon)(emissions?)?(factor|rate|content|intensity)?|emissions?(factor|intensity|rate)(co2)?',
  ],
  heatRate: [
    'Average heat rate',
    'heatRate',
    '(avg|average|net|fullload)?heatrate(at(max|full)(load)?)?|(specific)?fuelconsumption|sfc',
  ],
  efficiency: [
    'Efficiency',
    'efficiency',
    '(net|thermal|standard|electrical|max|fullload)?(efficiency|eff)|eta|verim|wirkungsgrad',
  ],
  minHeatRate: ['Average heat rate at the minimum', 'heatRate', `heatrate${AT_MINIMUM}|minloadheatrate`],
  minEfficiency: ['Efficiency at the minimum', 'efficiency', `efficiency${AT_MINIMUM}|min(load)?efficiency`],
  heatA: ['Heat a MW² and hour', 'squareHeat', 'heata'],
  heatB: ['Incremental heat rate', 'heatRate', 'heatb|(incr?|incremental|marginal)heatrate|heatrateincr?'],
  heatC: ['No-load heat an hour', 'hourlyHeat', `heatc|noload${HEAT}|heatratebase`],
  startCost: ['Start cost', 'eventCost', `(nonfuel)?${START}(${COST})?|cost${START}|suc|baslatmamaliyeti|startkosten`],
  hotCost: ['Hot start cost', 'eventCost', `${tierCost('hot')}|hsc|hc`],
  warmCost: ['Warm start cost', 'eventCost', tierCost('warm')],
  coldCost: ['Cold start cost', 'eventCost', `${tierCost('cold')}|csc|cc`],
  startFuel: ['Start fuel', 'text', `(${START}|ignition)fuel(type|name)|ignitionfuel`],
  startHeat: ['Start heat', 'startHeat', `${START}${HEAT}|${HEAT}at${START}`],
  hotHeat: ['Hot start heat', 'startHeat', tier('hot', HEAT)],
  warmHeat: ['Warm start heat', 'startHeat', tier('warm', HEAT)],
  coldHeat: ['Cold start heat', 'startHeat', tier('cold', HEAT)],
  hotHours: ['Hot start after', 'time', tierHours('hot')],
  warmHours: ['Warm start after', 'time', `${tierHours('warm')}|(transitiontime)?(from)?hottowarm`],
  coldHours: ['Cold start after', 'time', `${tierHours('cold')}|(transitiontime)?(from)?hottocold|csh`],
  stopCost: ['Stop cost', 'eventCost', `(nonfuel)?${STOP}(costs?)?|cost${STOP}|sdc|durdurmamaliyeti`],
  rampUp: ['Ramp up', 'ramp', `(max)?(${RAMP}up(rate|limit)?|up${RAMP})|rur?|yukalma(hizi)?`],
  rampDown: ['Ramp down', 'ramp', `(max)?(${RAMP}(down|dn)(rate|limit)?|down${RAMP})|rdr?|yukatma(hizi)?`],
  ramp: ['Ramp, up and down', 'ramp', `(max)?${RAMP}|rampa|gradient`],
  startLimitMw: ['Start limit', 'partLoad', `(ramp)?${START}(limit|ramp(limit)?|capability)|ramp(limit)?${START}`],
  stopLimitMw: ['Stop limit', 'partLoad', `(ramp)?${STOP}(limit|ramp(limit)?|capability)|ramp(limit)?${STOP}`],
  minUpHours: [
    'Minimum up time',
    'time',
    `${minimumTime('up|on|run|online|running|operating|operation')}|(time)?up(time)?(min(imum)?)?|tupmin|mut|ut|ton|mnzt|mincalisma(suresi)?|mindest(laufzeit|betriebszeit)`,
  ],
  minDownHours: [
    'Minimum down time',
    'time',
    `${minimumTime('down|dn|off|offline|standstill|idle')}|(time)?down(time)?(min(imum)?)?|tdownmin|mdt|dt|toff|mzt|mindurma(suresi)?|mindeststillstand(szeit)?`,
  ],
} satisfies Record<string, FieldRow>;

/** Columns that come numbered, one for each point of a curve. */
const POINT_FIELDS = {
  pointOutput: ['Output at point', 'partLoad', '(output(pct|mw)?|mw|p|load|(break|load)?point)#|point#(mw|output)'],
  pointCost: ['Cost an hour at point', 'hourlyCost', '(total)?cost#|point#cost'],
  pointIncrementalCost: ['Incremental cost up to point', 'energyCost', '(incr?|incremental|marginal)cost#|price#'],
  pointHeat: ['Heat an hour at point', 'hourlyHeat', '(heat(input)?|fuel(input|use))#|point#heat'],
  pointRate: ['Average heat rate at point', 'heatRate', '(hr|heatrate)(avg|average)?#|(avg|average)(hr|heatrate)#'],
  pointIncrementalRate: [
    'Incremental heat rate up to point',
    'heatRate',
    '(hr|heatrate)incr?#|(incr?|incremental)(hr|heatrate)#|ihr#',
  ],
} satisfies Record<string, FieldRow>;

export type PointField = keyof typeof POINT_FIELDS;
export type Field = keyof typeof FIELDS | `${PointField}${number}`;

export const POINT_NUMBERS = Array.from({ length: 13 }, (_, number) => number);

const ALL = new Map<Field, FieldRow>([
  ...(Object.entries(FIELDS) as [Field, FieldRow][]),
  ...POINT_NUMBERS.flatMap((number) =>
    Object.entries(POINT_FIELDS).map(([field, [label, quantity, spellings]]): [Field, FieldRow] => [
      `${field as PointField}${number}`,
      [`${label} ${number}`, quantity, spellings.replaceAll('#', `(band)?${number}`)],
    ]),
  ),
]);

export const ALL_FIELDS = [...ALL.keys()];
export const labelOf = (field: Field): string => ALL.get(field)?.[0] ?? field;
export const quantityOf = (field: Field): Quantity => ALL.get(field)?.[1] ?? 'text';
export const spellingsOf = (field: Field): string => ALL.get(field)?.[2] ?? '';

/** The name that the columns of all points share; any other field's own. */
export const familyOf = (field: Field): string => field.replace(/^(point\D+)\d+$/, '$1');

/** For help texts: each meaning once, with N for the number of a point. */
export const MEANINGS: [meaning: string, label: string][] = [
  ...Object.entries(FIELDS).map(([field, [label]]): [string, string] => [field, label]),
  ...Object.entries(POINT_FIELDS).map(([field, [label]]): [string, string] => [`${field}N`, `${label} N`]),
  ['ignore', 'Not used'],
];
