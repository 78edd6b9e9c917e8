import { describeMoment } from '../model/desk/days';
import { describeKind } from '../model/desk/outages';
import { capitalise } from '../model/words';
import type { ReportedRun } from './reported-run';
import { tabulate, type Section } from './table';

/** As in "OUTDATED. The inputs have changed since this plan was solved." The gravest comes first. */
export function cautionLines({ cautions = [], outages = [] }: Pick<ReportedRun, 'cautions' | 'outages'>): string[] {
  const setAside = outages.filter(({ isSetAside }) => isSetAside).map((one) => `${one.unit} ${describeKind(one)}`);
  return [
    ...cautions.map(({ mark, sentence }) => `${mark.toUpperCase()}. ${sentence}`),
    ...(setAside.length > 0 ? [`WHAT-IF. Set aside for this plan: ${setAside.join(', ')}.`] : []),
  ];
}

/** Why the run is outdated, and the plant's outages as it knew them. Either may have no tables. */
export function standingSections({ cautions = [], outages = [] }: ReportedRun): Section[] {
  const differences = cautions.flatMap((caution) => caution.differences ?? []);
  const outdated = tabulate('What no longer fits', differences, [
    ['Input', 'text', ({ label }) => label],
    ['In this plan', 'text', ({ before }) => before],
    ['Now', 'text', ({ after }) => after],
  ]);
  const known = tabulate('As known when this plan was solved', outages, [
    ['Unit', 'text', ({ unit }) => unit],
    ['Kind', 'text', (outage) => capitalise(describeKind(outage)) + (outage.isSetAside ? ', set aside' : '')],
    ['From', 'text', ({ startsAt, timeZone }) => describeMoment(startsAt, timeZone)],
    ['Until', 'text', ({ endsAt, timeZone }) => (endsAt ? describeMoment(endsAt, timeZone) : 'Further notice')],
    ['Reason', 'text', ({ reason }) => reason || undefined],
  ]);
  return [
    { title: 'Outdated', tables: differences.length > 0 ? [outdated] : [] },
    { title: 'Outages of the plant', tables: outages.length > 0 ? [known] : [] },
  ];
}
