import { shallowReactive } from 'vue';

export interface Toast {
  id: number;
  message: string;
  tone: 'plain' | 'danger';
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = 5_000;
const SHOWN_WITH_ACTION_MS = 15_000;
const UNNOTICED_MS = 300;
const MOST_SHOWN = 4;

export const toasts = shallowReactive<Toast[]>([]);
let lastId = 0;

export function dismissToast(id: number): void {
  const index = toasts.findIndex((toast) => toast.id === id);
  if (index >= 0) toasts.splice(index, 1);
}

function add(toast: Omit<Toast, 'id'>): number {
  toasts.push({ ...toast, id: ++lastId });
  if (toasts.length > MOST_SHOWN) toasts.shift();
  return lastId;
}

/** A passing note, with at most one action, as in `{ label: 'Undo', run }`. */
export function showToast(message: string, action?: Toast['action']): void {
  const id = add({ message, tone: 'plain', action });
  setTimeout(() => dismissToast(id), action ? SHOWN_WITH_ACTION_MS : SHOWN_MS);
}

/** A note that stays while some work lasts. Work that is soon done shows none. */
export function showToastDuring<T>(work: Promise<T>, message: string, action?: Toast['action']): Promise<T> {
  let id = 0;
  const timer = setTimeout(() => (id = add({ message, tone: 'plain', action })), UNNOTICED_MS);
  return work.finally(() => {
    clearTimeout(timer);
    dismissToast(id);
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Stays until it is dismissed. An error that a handler leaves uncaught arrives here too. */
export function showError(error: unknown): void {
  const message = messageOf(error);
  if (!toasts.some((toast) => toast.message === message)) add({ message, tone: 'danger' });
}

export function withdrawError(message: string | undefined): void {
  const shown = toasts.find((toast) => toast.message === message);
  if (shown) dismissToast(shown.id);
}
