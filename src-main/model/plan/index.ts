export type { Plan } from '../features';
export type { UnitSchedule } from '../features/thermal/schema';
