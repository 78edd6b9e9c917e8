import { DateTime } from 'luxon';
import type { Backup, BackupReason } from '../api';
import { formatFixed } from '../../src-main/model/words';

export const REASON_WORDS: Record<BackupReason, string> = {
  automatic: 'Automatic',
  manual: 'Made by you',
  'before-upgrade': 'Before an upgrade',
  'before-restore': 'Before a restore',
  'last-good': 'Last before starting again',
};

export function backupTime({ createdAt }: Backup): string {
  return DateTime.fromISO(createdAt, { locale: 'en-GB' }).toFormat('ccc d LLL yyyy, HH:mm:ss');
}

export function backupSize({ sizeBytes }: Backup): string {
  return sizeBytes < 2 ** 20 ? `${Math.ceil(sizeBytes / 1024)} KB` : `${formatFixed(sizeBytes / 2 ** 20, 1)} MB`;
}
