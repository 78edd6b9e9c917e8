export { findDirectCauses } from './direct/direct-causes';
export { explainInfeasibility, UNLOCATED_CAUSE } from './explain-infeasibility';
