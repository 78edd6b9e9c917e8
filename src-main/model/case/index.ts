import type { z } from 'zod';
import type { caseSchema } from './schema';

export type { CasePath, Fault } from '../basics/fault';
export { periodHours, seriesAt, type Series } from '../basics/series';
export type { Plant, Scenario } from '../features';
export type { Fuel } from '../features/fuel';
export type { Crew } from '../features/crews/schema';
export type { FuelCap, TakeOrPay } from '../features/caps/schema';
export type {
  AmbientRow,
  Curve,
  ForbiddenRange,
  InitialState,
  Mode,
  StartTier,
  Step,
  Transition,
  Unit,
  UnitWindow,
} from '../features/thermal/schema';

export type Case = z.infer<typeof caseSchema>;
