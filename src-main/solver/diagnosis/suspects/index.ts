import type { Case } from '../../../model/case';
import { formatMw } from '../../../model/words';
import type { PinnedCase } from '../fields';
import { heldNeeds } from '../held-needs';
import { inPeriod } from '../../../model/time/period-words';
import { capSuspects } from './caps';
import { crewSuspects, daySuspects } from './day';
import { modeSuspects } from './modes';
import { passageSuspects } from './passages';
import { storeSuspects } from '../stores/suspects';
import type { Suspect } from './suspect';
import { unitSuspects } from './units';

/** In the order in which they are let off, so that where either would do, the day's own inputs are left to blame. */
const KINDS: ((whole: PinnedCase, lastPeriod: number) => Suspect[])[] = [
  needSuspects,
  unitSuspects,
  modeSuspects,
  crewSuspects,
  storeSuspects,
  daySuspects,
  capSuspects,
  passageSuspects,
];

/** Every rule that can be lifted in the periods up to `lastPeriod`, counted from 0. Maxima and the demand cannot. */
export function suspectsOf(whole: PinnedCase, lastPeriod: number): Suspect[] {
  return KINDS.flatMap((kind) => kind(whole, lastPeriod));
}

function needSuspects({ scenario }: Case, lastPeriod: number): Suspect[] {
  return heldNeeds(scenario, lastPeriod).map(({ family, name, mw, fields, lift }) => ({
    family,
    text: `the need of ${name}${mw > 0 ? ` (${formatMw(mw)} ${inPeriod(scenario, lastPeriod)})` : ''}`,
    fields,
    units: [],
    lift: (copy) => lift(copy.scenario),
  }));
}
