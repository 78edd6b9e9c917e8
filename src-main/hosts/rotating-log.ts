import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import type { Log } from '../api/services';
import { renamePatientlySync } from '../files/held-files';

const OLDER_FILES = 3;

/** Writes `logs/stoker.log` in the data folder. A full one becomes `stoker.1.log`, and so on until it is dropped. */
export function openLog(dataFolder: string, maxBytes = 2 ** 20): Log & { file: string } {
  const fileOfAge = (age: number) => path.join(dataFolder, 'logs', age === 0 ? 'stoker.log' : `stoker.${age}.log`);
  const file = fileOfAge(0);

  let mayRotate = true;

  function rotate(): void {
    try {
      // The full file moves first: where a viewer holds it, no older one is dropped for nothing.
      const full = `${file}.full`;
      renamePatientlySync(file, full);
      for (let age = OLDER_FILES; age > 1; age--) {
        if (existsSync(fileOfAge(age - 1))) renamePatientlySync(fileOfAge(age - 1), fileOfAge(age));
      }
      renamePatientlySync(full, fileOfAge(1));
    } catch {
      // The log grows until the next launch, rather than lose lines or wait at each.
      mayRotate = false;
    }
  }

  return {
    file,
    read: () => Buffer.concat([fileOfAge(1), file].filter(existsSync).map((name) => readFileSync(name))),
    write(message, error) {
      const line = `${new Date().toISOString()} ${message.trim()}${error === undefined ? '' : `: ${inspect(error)}`}\n`;
      try {
        mkdirSync(path.dirname(file), { recursive: true });
        if (mayRotate && existsSync(file) && statSync(file).size >= maxBytes) rotate();
        appendFileSync(file, line);
      } catch {
        // On a full or read-only disk the user is told by the call that failed; the log must not fail it again.
      }
    },
  };
}
