import type { Fault } from '../../model/case';

export interface Failure {
  /**
   * `input`: the user can mend it. `not-found`: it was deleted. `conflict`: another window changed it. `storage`: the
   * disk or the database failed, and nothing was saved. `offline`: the browser host is gone. `internal`: our fault.
   */
  code: 'input' | 'not-found' | 'conflict' | 'storage' | 'offline' | 'internal';
  /** Fit to show to the user. */
  message: string;
  faults?: Fault[];
}

/** `download` is where the browser host holds a file that the call saved. */
export type Reply = { ok: true; value?: unknown; download?: string } | { ok: false; failure: Failure };

/** Carries calls and events as JSON text, so that both hosts deliver exactly the same values. */
export interface Transport {
  send: (name: string, argumentJson: string, bytes?: Uint8Array) => Promise<string>;
  listen: (onEventJson: (json: string) => void) => void;
}
