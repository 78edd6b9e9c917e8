import { LIMITS } from '../../basics/limits';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { formatGiven } from '../../words';
import type { Provider, ReserveProduct } from './schema';

export const DIRECTION_WORDS: Record<ReserveProduct['direction'], string> = {
  up: 'Up',
  down: 'Down',
  both: 'Up and down',
};

function describeProvider({ name, maxMw, offMw }: Provider): string {
  const limits = [
    ...(maxMw === undefined ? [] : [`at most ${formatGiven(maxMw)} MW`]),
    ...(offMw === undefined ? [] : [`${formatGiven(offMw)} MW while off`]),
  ];
  return limits.length > 0 ? `${name} (${limits.join(', ')})` : name;
}

const EVERY_UNIT = 'every unit';

export const PROVIDER_FIELDS = {
  name: { label: 'name', refersTo: ['unit', 'store'], isUnique: true, editor: { heading: 'Provider' } },
  maxMw: {
    label: 'most held',
    measure: 'MW',
    editor: { hint: 'The most that a running unit or a store may hold of this product', whenEmpty: 'no limit' },
  },
  offMw: {
    label: 'most held while off',
    measure: 'MW',
    editor: { heading: 'While off', hint: 'What a quick starter may hold of an up product', whenEmpty: 'none' },
  },
} satisfies Fields<Provider>;

export const PRODUCT_FIELDS = {
  name: NAME,
  direction: { label: 'direction', describe: (direction: ReserveProduct['direction']) => DIRECTION_WORDS[direction] },
  minutes: {
    label: 'response time',
    measure: 'min',
    editor: { hint: 'A running unit holds no more than it can ramp in this time', whenEmpty: 'no limit' },
  },
  sustainHours: {
    label: 'time sustained',
    measure: 'h',
    editor: { heading: 'Sustained for', hint: 'A store needs the energy to deliver for this long', whenEmpty: '0' },
  },
  needMw: { label: 'need', measure: 'MW', series: 'mean', beforeItBegins: () => 0, editor: { whenEmpty: 'none' } },
  shortfallPrice: {
    label: 'shortfall price',
    measure: 'money/MW·h',
    series: 'mean',
    editor: { hint: 'What each MW of the need costs an hour that is not held', whenEmpty: 'not allowed' },
  },
  price: {
    label: 'price',
    title: 'sale price',
    measure: 'money/MW·h',
    series: 'mean',
    editor: { hint: 'What each MW earns an hour that is held beyond the need', whenEmpty: 'not sold' },
  },
  limitMw: {
    label: 'limit',
    title: 'sale limit',
    measure: 'MW',
    series: 'mean',
    beforeItBegins: () => LIMITS.mw,
    editor: { whenEmpty: 'no limit' },
  },
  providers: {
    label: 'list of providers',
    title: 'providers',
    whenAbsent: EVERY_UNIT,
    describe: (providers: Provider[] | typeof EVERY_UNIT) =>
      providers === EVERY_UNIT ? providers : providers.map(describeProvider).join('; ') || 'none',
    list: { noun: 'provider', nameKey: 'name', most: LIMITS.providers },
    fields: PROVIDER_FIELDS,
  },
} satisfies Fields<ReserveProduct>;

export const PRODUCTS: Field = {
  label: 'list of reserve products',
  list: { noun: 'reserve product', nameKey: 'name', most: LIMITS.reserveProducts },
  fields: PRODUCT_FIELDS,
};
