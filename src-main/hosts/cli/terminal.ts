/** A name from a user's file must not be able to move the cursor or recolour the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');
}

/** Results go to standard output. */
export function printText(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Progress and messages go to standard error. */
export function printMessage(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
