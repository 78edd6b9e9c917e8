import { entriesOf } from '../../basics/partly';
import type { Feature } from '../../declarations/feature';
import { quote } from '../../words';
import type { CrewsDay } from './check';
import { holdsWithCrews } from './holds';
import { CREWS, plantKeys, type CrewsPlant } from './schema';

/** Crews that can start only so many of their units at a time. */
export const crews = {
  plant: { schema: plantKeys, fields: { crews: CREWS } },
  validatePlant(plant, report) {
    for (const [index, { units }] of entriesOf(plant.crews)) {
      const seen = new Set<string>();
      for (const [entry, name] of entriesOf(units)) {
        if (seen.has(name)) report(['plant', 'crews', index, 'units', entry], `${quote(name)} is listed twice`);
        seen.add(name);
      }
    }
  },
  explain: (day) => (day.plant.crews?.length ? { heldBy: holdsWithCrews(day) } : {}),
} satisfies Feature<{ plant: CrewsPlant; scenario: unknown }, CrewsDay>;
