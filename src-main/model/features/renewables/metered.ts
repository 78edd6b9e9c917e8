import { seriesAt } from '../../basics/series';
import { SYSTEM_TOLERANCE_MW } from '../../basics/tolerances';
import type { RenewablesDay } from './check';
import type { RenewablesPlan } from './schema';

/** A meter says what the weather gave, unless the plan curtailed it. Below zero it shows only its own consumption. */
export function asWeatherGave({ scenario, plan }: RenewablesDay, metered: RenewablesPlan) {
  const given = metered.renewables?.map(({ name, mw }) => ({ name, mw: mw.map((each) => Math.max(each, 0)) }));
  const mwIn = (outputs: typeof given, name: string) => outputs?.find((each) => each.name === name)?.mw ?? [];
  const renewables = scenario.renewables?.map((renewable) => {
    const plannedMw = mwIn(plan.renewables, renewable.name);
    const maxMw = mwIn(given, renewable.name).map((mw, at) => {
      const forecast = seriesAt(renewable.maxMw, at);
      return plannedMw[at] < forecast - SYSTEM_TOLERANCE_MW ? Math.max(forecast, mw) : mw;
    });
    return { ...renewable, maxMw, minMw: maxMw.map((mw, at) => Math.min(seriesAt(renewable.minMw ?? 0, at), mw)) };
  });
  return { scenario: { renewables }, plan: { renewables: given } };
}
