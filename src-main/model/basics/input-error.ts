import type { Fault } from './fault';

const FAULTS_LISTED = 20;

/** Bad input or usage. Its message is shown to the user as it stands, and the command line exits with 2. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    readonly faults: Fault[] = [],
  ) {
    super(message);
  }

  /** One error for many faults: the heading, then a line a fault. */
  static fromFaults(heading: string, faults: Fault[]): InputError {
    const lines = faults.slice(0, FAULTS_LISTED).map((fault) => `  ${fault.message}`);
    if (faults.length > FAULTS_LISTED) lines.push(`  … and ${faults.length - FAULTS_LISTED} more.`);
    return new InputError([heading, ...lines].join('\n'), faults);
  }
}
