export { findDirectCauses } from './direct-causes';
export { explainInfeasibility, UNLOCATED_CAUSE } from './explain-infeasibility';
