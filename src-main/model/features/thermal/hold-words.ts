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
  'run-up': { label: 'Run-up', sentence: 'Following its run-up.' },
  'run-down': { label: 'Run-down', sentence: 'Following its run-down.' },
  'run-up-time': { label: 'Time to run up', sentence: 'Cannot be on yet: its run-up would not be over.' },
  ambient: { label: 'Temperature', sentence: 'Held by the most that the temperature allows.' },
  'forbidden-range': { label: 'Forbidden range', sentence: 'At the edge of a range in which it may not run.' },
  'mode-minimum': { label: "Mode's minimum", sentence: 'At the minimum of its mode.' },
  'mode-maximum': { label: "Mode's maximum", sentence: 'At the maximum of its mode.' },
  'mode-time': { label: 'Minimum time in mode', sentence: 'At a limit of its mode, which it may not leave yet.' },
  crew: { label: 'Start crew', sentence: 'May not start now: its crew has no start to spare.' },
};

export function describeHold(hold: Hold, isOn: boolean): string {
  if (hold) return HOLD_WORDS[hold].sentence;
  return isOn ? 'Free to move: none of its own limits holds it.' : 'Off by choice: no window or minimum time holds it.';
}
