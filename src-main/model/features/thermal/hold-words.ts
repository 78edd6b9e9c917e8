import type { Hold } from './holds';

/** A short label, and a sentence, for each thing that can hold a unit. */
export const HOLD_WORDS: Record<NonNullable<Hold>, { label: string; sentence: string }> = {
  minimum: { label: 'Minimum', sentence: 'At its minimum output.' },
  maximum: { label: 'Maximum', sentence: 'At its maximum output.' },
  'ramp-up': { label: 'Ramp up', sentence: 'Held by how fast it can ramp up.' },
  'ramp-down': { label: 'Ramp down', sentence: 'Held by how fast it can ramp down.' },
  'start-limit': { label: 'Start limit', sentence: 'At the most it can give in the period in which it starts.' },
  'stop-limit': { label: 'Stop limit', sentence: 'At the most it can give in its last period before a stop.' },
  'minimum-up': { label: 'Minimum up time', sentence: 'May not stop yet: its minimum up time is not over.' },
  'minimum-down': { label: 'Minimum down time', sentence: 'May not start yet: its minimum down time is not over.' },
  outage: { label: 'Outage', sentence: 'Out of service.' },
  'must-run': { label: 'Must run', sentence: 'Kept on by a must-run window.' },
  derate: { label: 'Derate', sentence: 'At its derated maximum.' },
  fixed: { label: 'Fixed output', sentence: 'Held at a fixed output.' },
};

export function describeHold(hold: Hold, isOn: boolean): string {
  if (hold) return HOLD_WORDS[hold].sentence;
  return isOn ? 'Free to move: none of its own limits holds it.' : 'Off by choice: no window or minimum time holds it.';
}
