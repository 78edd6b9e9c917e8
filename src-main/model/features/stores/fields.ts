import { LIMITS } from '../../basics/limits';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { formatGiven } from '../../words';
import type { Store, StoreLevel } from './schema';

export const STORE_FIELDS = {
  name: NAME,
  capacityMwh: { label: 'capacity', measure: 'MWh', editor: { hint: 'The most energy that it holds' } },
  minMwh: {
    label: 'minimum level',
    measure: 'MWh',
    editor: { heading: 'Min level', hint: 'The least energy that must stay in it', whenEmpty: '0' },
  },
  chargeMw: {
    label: 'charging limit',
    measure: 'MW',
    editor: { heading: 'Charge', hint: 'The most power that it takes' },
  },
  dischargeMw: {
    label: 'discharging limit',
    measure: 'MW',
    editor: { heading: 'Discharge', hint: 'The most power that it gives' },
  },
  chargeEfficiency: {
    label: 'charging efficiency',
    measure: 'fraction',
    editor: { hint: 'The share of the energy taken that is kept, as in 0.93', whenEmpty: '1' },
  },
  dischargeEfficiency: {
    label: 'discharging efficiency',
    measure: 'fraction',
    editor: { hint: 'The share of the energy drawn from it that is delivered, as in 0.93', whenEmpty: '1' },
  },
  lossPerHour: {
    label: 'standing loss',
    measure: 'fraction/h',
    editor: { hint: 'The share of its level that it loses in an hour, as in 0.001', whenEmpty: 'none' },
  },
  costPerMwh: {
    label: 'cost of discharge',
    measure: 'money/MWh',
    editor: { heading: 'Cost', hint: 'Wear, paid on each MWh that it delivers', whenEmpty: 'none' },
  },
} satisfies Fields<Store>;

export const STORES: Field = {
  label: 'list of stores',
  list: {
    noun: 'store',
    nameKey: 'name',
    most: LIMITS.stores,
    isSubject: true,
    namedApartFrom: 'unit',
    countsAsRows: true,
    summarise: ({ dischargeMw, capacityMwh }: Store) =>
      `${formatGiven(dischargeMw)} MW, ${formatGiven(capacityMwh)} MWh`,
  },
  fields: STORE_FIELDS,
};

export const STORE_LEVELS: Field = {
  label: 'list of store levels',
  isState: true,
  list: {
    noun: 'level',
    nameKey: 'store',
    most: LIMITS.stores,
    tableTitle: 'Store levels',
    whenIncomplete: 'A store not listed starts at its minimum level.',
  },
  fields: {
    store: { label: 'store', refersTo: ['store'], isUnique: true },
    startMwh: { label: 'level at the start', measure: 'MWh', editor: { heading: 'At the start' } },
    endMwh: {
      label: 'least level at the end',
      isAskedAtEnd: true,
      measure: 'MWh',
      editor: { heading: 'At the end, at least', whenEmpty: 'as at the start' },
    },
  } satisfies Fields<StoreLevel>,
};
