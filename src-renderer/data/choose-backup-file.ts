import { LIMITS } from '../../src-main/model/basics/limits';
import { openFile, type OpenedFile } from '../api';

export function chooseBackupFile(): Promise<OpenedFile | null> {
  return openFile(['.db'], LIMITS.backupFileBytes);
}
