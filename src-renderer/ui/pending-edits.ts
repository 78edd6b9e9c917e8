type Flush = () => Promise<void>;

const flushes = new Set<Flush>();

/** Registers something that may hold edits not yet saved. Returns the way to withdraw it. */
export function holdEdits(flush: Flush): () => void {
  flushes.add(flush);
  return () => flushes.delete(flush);
}

/** Resolves once all that was typed is in the database; rejects, with the reason, if it cannot be saved. */
export async function flushEdits(): Promise<void> {
  // The latest first: an open cell hands its text to its document, which then saves it.
  for (const flush of [...flushes].reverse()) await flush();
}
