const MOST_STEPS = 200;
/** A plant of 5,000 units is some 2 million characters a step. */
const MOST_CHARACTERS = 40_000_000;

/** The states of a document as JSON text, for undo and redo. */
export class EditHistory {
  private past: string[] = [];
  private future: string[] = [];
  private lastField: string | undefined;

  constructor(public present: string) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Keystrokes that follow each other in one `field` make one step. */
  record(state: string, field?: string): void {
    if (field === undefined || field !== this.lastField) this.past.push(this.present);
    this.past = this.past.slice(-Math.min(MOST_STEPS, Math.ceil(MOST_CHARACTERS / state.length)));
    this.present = state;
    this.future = [];
    this.lastField = field;
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: string[], to: string[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.present);
    this.present = state;
    this.lastField = undefined;
  }
}
