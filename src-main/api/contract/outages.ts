import { z } from 'zod';
import { LIMITS } from '../../model/basics/limits';
import type { Outage, OutageTerms } from '../../model/desk/outages';
import { id, label, takes } from './call';

const moment = z.iso.datetime({ offset: true });

export const outageTerms: z.ZodType<OutageTerms, OutageTerms> = z.strictObject({
  unit: label,
  kind: z.enum(['off', 'on', 'derate', 'fixed']),
  mw: z.number().min(0).max(LIMITS.mw).nullable(),
  startsAt: moment,
  endsAt: moment.nullable(),
  timeZone: label,
  reason: label,
});

const ofPlant = z.strictObject({ plantId: id, id });

export const outageCalls = {
  /** The earliest first, with the units and the zone for which a new one is entered. */
  'outages.list': takes(z.strictObject({ plantId: id })).gives<{
    outages: Outage[];
    units: string[];
    timeZone: string;
  }>(),
  /** Adds one where there is no id. */
  'outages.save': takes(z.strictObject({ plantId: id, id: id.optional(), terms: outageTerms })).gives<Outage>(),
  'outages.delete': takes(ofPlant).gives<void>(),
  'outages.undelete': takes(ofPlant).gives<void>(),
  /** Leaves an outage out of one scenario, or takes it in again. */
  'outages.setAside': takes(z.strictObject({ scenarioId: id, id, isSetAside: z.boolean() })).gives<void>(),
};
