export type { CostByKind, Explanation } from '../features';
export type { UnitSummary } from '../features/thermal/cost';
export type { Hold } from '../features/thermal/holds';
