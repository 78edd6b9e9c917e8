import type { z } from 'zod';
import type { SavedFile } from './contract';
import type { Call, ResultOfCall } from './contract/call';
import type { Services } from './services';

export interface FileToSave {
  /** The name to suggest, with its ending. Characters that a file name cannot hold are replaced. */
  fileName: string;
  /** The kind of file in words, as in "PDF report". */
  kind: string;
  bytes: Uint8Array;
  /** Cancels the writing, which then leaves the target as it was. */
  signal?: AbortSignal;
}

/** What a host supplies with each call. */
export interface Caller {
  /** Tells one window or browser tab from another. */
  windowId: string;
  /** A save dialog in the desktop app, a download in the browser. */
  saveFile: (file: FileToSave) => Promise<SavedFile>;
}

export type Context = Services & Caller;

/** The handlers of one subject. An `InputError` that they throw is shown to the user. */
export type Handlers<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: (
    argument: z.output<Calls[Name]['argument']>,
    context: Context,
  ) => ResultOfCall<Calls[Name]> | Promise<ResultOfCall<Calls[Name]>>;
};
