import { InputError } from '../model/basics/input-error';
import { describeStorageFailure, NotFoundError } from '../store/errors';
import type { Failure } from './contract';
import { ConflictError } from './edit-guard';

/** An error as the user is told of it. */
export function toFailure(error: unknown, dataFolder: string): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof InputError) return { code: 'input', message, faults: error.faults };
  if (error instanceof NotFoundError) return { code: 'not-found', message };
  if (error instanceof ConflictError) return { code: 'conflict', message };
  const storageFailure = describeStorageFailure(error, dataFolder);
  if (storageFailure) return { code: 'storage', message: storageFailure };
  return { code: 'internal', message: `Stoker met a fault of its own: ${message}. The log has the details.` };
}
