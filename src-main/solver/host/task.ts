import type { Cause } from '../../model/result';
import { findDirectCauses } from '../diagnosis/direct/direct-causes';
import type { SolveRequest } from '../goal/request';

export interface SearchTask {
  request: SolveRequest;
  /** In the milliseconds of `Date.now()`. */
  deadline: number;
  /** Where there are any, they prove that the case has no plan. */
  directCauses: Cause[];
}

/** The direct tests are made here, since their words need much of the model that a search's thread never loads. */
export function taskOf(request: SolveRequest, startedAt: number): SearchTask {
  return {
    request,
    deadline: startedAt + request.options.timeLimitSeconds * 1000,
    directCauses: findDirectCauses({ ...request.case, firstPin: request.firstPin }),
  };
}
