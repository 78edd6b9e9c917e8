import { showToast } from '../ui/toasts';
import type { EditedDocument } from './edited-document';

type Document = Pick<EditedDocument<{ name: string }>, 'draft' | 'undo'>;

/** An action for a toast about the last edit. It holds back once there has been another, which it could spoil. */
export function whileUnchanged(document: Document, action: () => void): () => void {
  const draft = document.draft.value;
  return () => {
    if (document.draft.value === draft) action();
    else showToast('There have been other edits since. Use Undo at the top of the page to go back step by step.');
  };
}

export function toastWithUndo(document: Document, message: string): void {
  showToast(message, { label: 'Undo', run: whileUnchanged(document, document.undo) });
}
