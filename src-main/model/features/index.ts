import type { Feature } from '../declarations/feature';
import type { Unmet } from '../declarations/unmet';
import type { Shaped } from '../declarations/values';
import { caps } from './caps';
import type { CapsCosts } from './caps/plan-rules';
import { crews } from './crews';
import { fuel } from './fuel';
import { general } from './general';
import { imbalance } from './imbalance';
import type { ImbalanceCosts } from './imbalance/plan-rules';
import type { ImbalancePlan } from './imbalance/schema';
import { market } from './market';
import type { MarketCosts } from './market/plan-rules';
import type { MarketPlan } from './market/schema';
import { products } from './products';
import type { ProductCosts } from './products/plan-rules';
import type { ProductsPlan } from './products/schema';
import { renewables } from './renewables';
import type { RenewableCosts } from './renewables/plan-rules';
import type { RenewablesPlan } from './renewables/schema';
import { reserve, type ReserveExplanation } from './reserve';
import type { ReserveCosts } from './reserve/plan-rules';
import { stores } from './stores';
import type { StoreCosts } from './stores/plan-rules';
import type { StoresPlan } from './stores/schema';
import { thermal, type ThermalExplanation } from './thermal';
import type { UnitCosts } from './thermal/cost';
import type { ThermalDay } from './thermal/day';
import type { ThermalPlan } from './thermal/schema';

/** Their order is that of a scenario's keys. */
const REGISTRY = [
  general,
  reserve,
  thermal,
  renewables,
  stores,
  market,
  imbalance,
  products,
  fuel,
  caps,
  crews,
] as const;

/** The decisions of a day: all that the checker needs beside the case. */
export interface Plan extends ThermalPlan, RenewablesPlan, StoresPlan, MarketPlan, ImbalancePlan, ProductsPlan {}

/** Money by kind. The parts sum to the plan's cost, so income is negative. */
export interface CostByKind
  extends UnitCosts, CapsCosts, RenewableCosts, StoreCosts, MarketCosts, ImbalanceCosts, ReserveCosts, ProductCosts {}

export interface Explanation extends ThermalExplanation, ReserveExplanation {
  costByKind: CostByKind;
  /** The cost of the periods before the look-ahead. Absent where there is none. */
  keptCost?: number;
  /** What the plan misses at a price, the gravest first. Absent where it misses nothing. */
  unmet?: Unmet[];
}

export type Side = 'plant' | 'scenario';
type SchemaOf<Each, Of extends Side> = Each extends Record<Of, { schema: infer Shape }> ? Shape : never;
type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? { [Key in keyof All]: All[Key] }
  : never;
type ShapeOf<Of extends Side> = AllOf<SchemaOf<(typeof REGISTRY)[number], Of>>;

export type Plant = Shaped<ShapeOf<'plant'>>;
export type Scenario = Shaped<ShapeOf<'scenario'>>;

export interface PlantAndScenario {
  plant: Plant;
  scenario: Scenario;
}

/** A plan laid beside its case. */
export interface PlanDay extends PlantAndScenario, ThermalDay {
  plan: Plan;
}

export const FEATURES: readonly Feature<PlantAndScenario, PlanDay>[] = REGISTRY;

function shapeOf<Of extends Side>(side: Of): ShapeOf<Of> {
  return Object.assign({}, ...FEATURES.map((feature) => feature[side]?.schema));
}

// A case file lists its fuels before the units that burn them.
export const PLANT_SHAPE: ShapeOf<'plant'> = Object.assign(
  {},
  general.plant.schema,
  fuel.plant.schema,
  shapeOf('plant'),
);
export const SCENARIO_SHAPE = shapeOf('scenario');
