export class ConflictError extends Error {}

type Kind = 'plant' | 'scenario';

/** Stops a browser tab that shows an old copy of a plant or scenario from saving over another tab's edits. */
export class EditGuard {
  /** For each one written since the launch, the windows that have its present state. */
  private readonly upToDate = new Map<string, Set<string>>();

  noteRead(kind: Kind, id: number, windowId: string): void {
    this.upToDate.get(`${kind} ${id}`)?.add(windowId);
  }

  noteWrite(kind: Kind, id: number, windowId: string): void {
    this.upToDate.set(`${kind} ${id}`, new Set([windowId]));
  }

  assertUpToDate(kind: Kind, id: number, windowId: string): void {
    if (this.upToDate.get(`${kind} ${id}`)?.has(windowId) === false) {
      throw new ConflictError(`This ${kind} was changed in another tab. Reload this one to see it as it is now.`);
    }
  }
}
