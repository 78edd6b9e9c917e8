import type { SavedFile } from './contract';

/** The exports that are under way, so that a window can cancel its own. */
export class RunningExports {
  private readonly windowOf = new Map<AbortController, string>();

  /** Gives null where the export was cancelled before its file was in place. */
  async run(windowId: string, work: (signal: AbortSignal) => Promise<SavedFile>): Promise<SavedFile> {
    const controller = new AbortController();
    this.windowOf.set(controller, windowId);
    try {
      return await work(controller.signal);
    } catch (error) {
      if (controller.signal.aborted) return null;
      throw error;
    } finally {
      this.windowOf.delete(controller);
    }
  }

  cancel(windowId: string): void {
    for (const [controller, owner] of this.windowOf) if (owner === windowId) controller.abort();
  }
}
