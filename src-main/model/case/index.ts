import type { z } from 'zod';
import type { caseSchema } from './schema';

export type { CasePath, Fault } from '../basics/fault';
export { periodHours, seriesAt, type Series } from '../basics/series';
export type { Plant, Scenario } from '../features';
export type { Fuel } from '../features/fuel';
export type { Curve, InitialState, Unit, UnitWindow } from '../features/thermal/schema';

export type Case = z.infer<typeof caseSchema>;
