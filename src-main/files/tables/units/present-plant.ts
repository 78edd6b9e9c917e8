import type { z } from 'zod';
import type { Fuel, Plant, Unit } from '../../../model/case';
import { plantSchema } from '../../../model/case/schema';
import type { Draft } from '../../../model/case/draft';
import { fold } from '../names';

/** The plant that a table is read for. It may be half typed. */
export type PlantSoFar = Partial<Draft<Plant>>;

function soundFields<Item>(item: { name: string }, schema: z.ZodObject): Partial<Item> & { name: string } {
  const sound = Object.entries(item).filter(([key, value]) => schema.shape[key]?.safeParse(value).success);
  return { ...(Object.fromEntries(sound) as Partial<Item>), name: item.name };
}

/** Modes stay even while they are unfinished, since a unit with them may have no curve of its own. */
function soundUnit(unit: Draft<Unit>): Partial<Unit> {
  const sound = soundFields<Unit>(unit, plantSchema.shape.units.element);
  return unit.modes?.length ? { ...sound, modes: unit.modes as Unit['modes'] } : sound;
}

/** What a plant already holds, without the fields that are unfinished. */
export class PresentPlant {
  readonly currency?: string;
  readonly fuels: (Partial<Fuel> & { name: string })[];
  private readonly units: Map<string, Partial<Unit>>;

  constructor({ units = [], fuels = [], currency }: PlantSoFar) {
    this.currency = currency || undefined;
    this.fuels = fuels.map((fuel) => soundFields<Fuel>(fuel, plantSchema.shape.fuels.unwrap().element));
    this.units = new Map(units.map((unit) => [unit.name, soundUnit(unit)]));
  }

  unit(name: string): Partial<Unit> | undefined {
    return this.units.get(name);
  }

  fuel(wanted: string): (Partial<Fuel> & { name: string }) | undefined {
    return this.fuels.find(({ name }) => name === wanted) ?? this.fuels.find(({ name }) => fold(name) === fold(wanted));
  }
}
