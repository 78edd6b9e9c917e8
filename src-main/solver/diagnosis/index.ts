export { findDirectCauses } from './direct/direct-causes';
export { explainInfeasibility, UNLOCATED_CAUSE } from './explain-infeasibility';
export { isForbidden, nearestCase } from './nearest-case';
