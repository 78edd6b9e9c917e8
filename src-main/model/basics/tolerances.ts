/** How far a plan may miss a rule and still be valid. */
export const UNIT_TOLERANCE_MW = 1e-4;
export const SYSTEM_TOLERANCE_MW = 1e-3;
export const LEVEL_TOLERANCE_MWH = 1e-3;
export const CAP_TOLERANCE = 1e-6;

/** In periods. Keeps float noise, as in 0.1 + 0.2 hours, from costing a whole period. */
export const PERIOD_SLACK = 1e-9;
