import type { Plan } from '../../model/plan';
import type {
  Cause,
  Ending,
  FmsgStep,
  LayerStatistics,
  LrStep,
  MilpStep,
  Multipliers,
  Shortfall,
} from '../../model/result';
import type { FmsgSettings } from '../../model/options/solve-options';

/** All that a search tells the outside. A result is built from these alone, so it can be built at any moment. */
export type RunEvent =
  | { kind: 'plan'; plan: Plan; cost: number; marginalPrice: (number | null)[] }
  | { kind: 'bound'; lowerBound: number }
  | { kind: 'refused'; reason: string }
  | { kind: 'step'; step: FmsgStep | LrStep | MilpStep }
  | { kind: 'layers'; layers: LayerStatistics[] }
  | { kind: 'settings'; settings: FmsgSettings }
  | { kind: 'multipliers'; multipliers: Multipliers }
  | { kind: 'infeasible'; causes: Cause[] }
  /** Without one where no plan exists however much it may miss. */
  | { kind: 'shortfall'; shortfall?: Shortfall }
  | { kind: 'end'; ending: Ending; notice?: string };
