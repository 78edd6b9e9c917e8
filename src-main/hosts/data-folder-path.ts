import { homedir } from 'node:os';
import path from 'node:path';

function applicationDataFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA || path.join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || path.join(homedir(), '.config');
}

/** The same folder for the desktop app and for `stoker serve`. */
export function dataFolderPath(chosen?: string): string {
  return path.resolve(chosen || process.env.STOKER_DATA_DIR || path.join(applicationDataFolder(), 'Stoker'));
}
