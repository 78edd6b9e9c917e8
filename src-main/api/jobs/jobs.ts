/** The work that can take seconds, which must not hold up the main thread. Each loads only when it is asked for. */
const JOBS = {
  readSeries: async () => (await import('../../files/tables/series')).readSeries,
  readUnits: async () => (await import('../../files/tables/units')).readUnits,
  readMeters: async () => (await import('../../files/tables/meters')).readMeters,
  renderReport: async () => (await import('../../reports')).renderReport,
  renderExtract: async () => (await import('../../reports')).renderExtract,
  renderComparison: async () => (await import('../../reports')).renderComparison,
  renderReviews: async () => (await import('../../reports/review-totals')).renderReviews,
  renderHistory: async () => (await import('../../reports')).renderHistory,
};

export type JobName = keyof typeof JOBS;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type JobInputs<Name extends JobName> = Parameters<Job<Name>>;
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;

/** Inputs and outputs are copied between threads, so they must be plain data. */
export type RunJob = <Name extends JobName>(
  name: Name,
  inputs: JobInputs<Name>,
  signal?: AbortSignal,
) => Promise<JobOutput<Name>>;

export async function runJobHere<Name extends JobName>(name: Name, inputs: JobInputs<Name>): Promise<JobOutput<Name>> {
  const job = (await JOBS[name]()) as (...inputs: unknown[]) => JobOutput<Name>;
  return job(...inputs);
}
