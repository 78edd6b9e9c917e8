/** Money by kind. The parts sum to the plan's cost, so sales are negative. */
export interface CostByKind {
  running: number;
  fuel: number;
  co2: number;
  starts: number;
  stops: number;
  purchases: number;
  sales: number;
}

export interface UnitSummary {
  name: string;
  cost: number;
  costByKind: Omit<CostByKind, 'purchases' | 'sales'>;
  energyMwh: number;
  starts: number;
  hoursRun: number;
  fuelGj: number;
  co2Tonnes: number;
}

/** What keeps a unit where it is in one period; null where nothing does. */
export type Hold =
  | 'minimum'
  | 'maximum'
  | 'ramp-up'
  | 'ramp-down'
  | 'start-limit'
  | 'stop-limit'
  | 'minimum-up'
  | 'minimum-down'
  | 'outage'
  | 'must-run'
  | 'derate'
  | 'fixed'
  | null;

export interface Explanation {
  costByKind: CostByKind;
  unitSummaries: UnitSummary[];
  reserve: { neededMw: number[]; heldMw: number[] };
  /** One row a unit, in the order of `units`; one entry a period. */
  heldBy: Hold[][];
}
