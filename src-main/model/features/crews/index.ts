import type { Feature } from '../../declarations/feature';
import { CREWS, plantKeys, type CrewsPlant } from './schema';

/** Crews that can start only so many of their units at a time. */
export const crews = {
  plant: { schema: plantKeys, fields: { crews: CREWS } },
} satisfies Feature<{ plant: CrewsPlant; scenario: unknown }>;
