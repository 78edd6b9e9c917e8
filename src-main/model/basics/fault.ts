/** Where a value sits in a case, as in `['plant', 'units', 2, 'minMw']`. */
export type CasePath = (string | number)[];

/** Something wrong with a case. The message names the place and the cause. */
export interface Fault {
  path: CasePath;
  message: string;
}
