import { chmodSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

const NOBODY = 65_534;

/** Does something while a folder and its files cannot be written. Root may write anywhere, so it steps down meanwhile. */
export function whileReadOnly<T>(folder: string, action: () => T): T {
  const files = [folder, ...readdirSync(folder).map((name) => path.join(folder, name))];
  const modes = files.map((file) => statSync(file).mode);
  const isRoot = process.geteuid?.() === 0;
  for (const file of files) chmodSync(file, 0o555);
  if (isRoot) process.seteuid!(NOBODY);
  try {
    return action();
  } finally {
    if (isRoot) process.seteuid!(0);
    files.forEach((file, index) => chmodSync(file, modes[index]));
  }
}
