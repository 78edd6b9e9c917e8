export const EXIT = {
  done: 0,
  unexpectedFailure: 1,
  badInput: 2,
  /** A case with no plan, or a plan that breaks a rule. */
  infeasible: 3,
  noPlanInTime: 4,
} as const;
