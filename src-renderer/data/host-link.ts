import { call, endCalls, onEvent } from '../api';
import { flushEdits } from '../ui/pending-edits';
import { messageOf, showError, showToast } from '../ui/toasts';

declare global {
  interface Window {
    /** The desktop app calls this before it closes. It gives the reason if edits cannot be saved. */
    stokerSaveBeforeClosing?: () => Promise<string | undefined>;
  }
}

const NOTE_AFTER_RELOAD = 'noteAfterReload';

export function logError(error: unknown): void {
  const message = (error instanceof Error && error.stack) || String(error);
  // A log that cannot be reached must not raise an error of its own to log.
  call('app.logError', { message: message.slice(0, 10_000) }).catch(() => {});
}

/** Runs a restore. The page then loads again, and says so. */
export async function restoreWith(restore: () => Promise<void>): Promise<void> {
  sessionStorage.setItem(NOTE_AFTER_RELOAD, 'The backup has been restored.');
  try {
    await restore();
  } catch (error) {
    sessionStorage.removeItem(NOTE_AFTER_RELOAD);
    throw error;
  }
}

/** What the page does for its host, whichever screen it shows. */
export function linkToHost(): void {
  window.stokerSaveBeforeClosing = () => flushEdits().then(() => undefined, messageOf);
  addEventListener('error', (event) => logError(event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => logError(event.reason));
  onEvent('data.warning', ({ message }) => showError(message));
  onEvent('data.replaced', () => {
    endCalls();
    history.replaceState(null, '', '#/');
    location.reload();
  });
  const note = sessionStorage.getItem(NOTE_AFTER_RELOAD);
  sessionStorage.removeItem(NOTE_AFTER_RELOAD);
  if (note) showToast(note);
}
