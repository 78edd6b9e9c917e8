import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

/** Any of these makes a folder one that holds a user's data, even while its database is lost. */
const SIGNS_OF_DATA = ['stoker.db', 'backups', 'damaged'];

/** Companies put %APPDATA% on a share, where SQLite is not safe. Release 0.1.0 kept its data there, and that stays. */
function windowsFolder({ APPDATA, LOCALAPPDATA }: NodeJS.ProcessEnv): string {
  const roaming = path.join(APPDATA || path.join(homedir(), 'AppData', 'Roaming'), 'Stoker');
  if (SIGNS_OF_DATA.some((name) => existsSync(path.join(roaming, name)))) return roaming;
  return path.join(LOCALAPPDATA || path.join(homedir(), 'AppData', 'Local'), 'Stoker');
}

function usualFolder(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string {
  if (platform === 'win32') return windowsFolder(env);
  if (platform === 'darwin') return path.join(homedir(), 'Library', 'Application Support', 'Stoker');
  return path.join(env.XDG_CONFIG_HOME || path.join(homedir(), '.config'), 'Stoker');
}

/** The same folder for the desktop app and for `stoker serve`. */
export function dataFolderPath(
  chosen?: string,
  { platform, env }: Pick<NodeJS.Process, 'platform' | 'env'> = process,
): string {
  return path.resolve(chosen || env.STOKER_DATA_DIR || usualFolder(platform, env));
}
