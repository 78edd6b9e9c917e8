import type { ResourceLimits } from 'node:worker_threads';

/** A search makes much short-lived garbage, for which each thread would otherwise come to hold far more. */
export const THREAD_LIMITS: ResourceLimits = { maxYoungGenerationSizeMb: 48 };
