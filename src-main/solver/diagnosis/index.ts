export { findDirectCauses } from './direct-causes';
