const MEGABYTE = 1024 * 1024;

/** The most that Stoker accepts. Past these, input is refused before any work is done on it. */
export const LIMITS = {
  units: 5_000,
  renewables: 5_000,
  stores: 200,
  reserveProducts: 12,
  /** Of one product: every unit and store. */
  providers: 5_200,
  fuels: 200,
  periods: 9_000,
  /** (Units + renewables + stores) × periods. */
  unitPeriods: 1_000_000,
  windows: 100_000,
  curvePoints: 100,
  startTiers: 20,
  /** Of one run-up or run-down. */
  steps: 20,
  modes: 12,
  transitions: 12 * 11,
  forbiddenRanges: 10,
  ambientRows: 100,
  crews: 1_000,
  /** Caps on fuel, and take-or-pay contracts, each. */
  fuelSpans: 10_000,
  nameLength: 200,
  shortestPeriodMinutes: 1,
  longestPeriodMinutes: 1_440,
  /** An output, a demand or a reserve. Beyond it, doubles cannot hold the tolerance of 1e-4 MW through a solve. */
  mw: 1e7,
  /** The size of any other number. */
  magnitude: 1e12,
  fileBytes: 64 * MEGABYTE,
  xlsxUnpackedBytes: 200 * MEGABYTE,
  /** A backup that is restored through the window. One in the data folder has no limit. */
  backupFileBytes: 1_024 * MEGABYTE,
  jsonDepth: 32,
  /** Values in a JSON file, which can cost far more memory than their few bytes suggest. */
  jsonValues: 4_000_000,
  jsonKeysOfAnObject: 10_000,
} as const;
