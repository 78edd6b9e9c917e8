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

export function taskOf(request: SolveRequest, startedAt: number): SearchTask {
  return { request, deadline: startedAt + request.options.timeLimitSeconds * 1000, directCauses: [] };
}

/** For the host's thread, since the tests' words need much of the model that a search's thread never loads. */
export function withDirectCauses(task: SearchTask): SearchTask {
  const { case: input, firstPin } = task.request;
  return { ...task, directCauses: findDirectCauses({ ...input, firstPin }) };
}
