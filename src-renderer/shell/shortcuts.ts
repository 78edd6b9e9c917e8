import { onScopeDispose } from 'vue';
import { isDesktop, type MenuCommand } from '../api';
import { runCommand } from '../ui/commands';
import { useEvent } from '../ui/loaded';

interface Shortcut {
  command: MenuCommand;
  /** With Ctrl, or ⌘ on a Mac. */
  key: string;
  shift?: boolean;
  does: string;
  /** A browser keeps these keys to itself. */
  desktopOnly?: boolean;
}

const ALL_SHORTCUTS: Shortcut[] = [
  { command: 'solve', key: 'Enter', does: 'Solve' },
  { command: 'stop', key: '.', does: 'Stop' },
  { command: 'undo', key: 'Z', does: 'Undo' },
  { command: 'redo', key: 'Y', does: 'Redo' },
  { command: 'redo', key: 'Z', shift: true, does: 'Redo' },
  { command: 'new-scenario', key: 'N', does: 'New day', desktopOnly: true },
  { command: 'new-plant', key: 'N', shift: true, does: 'New plant', desktopOnly: true },
  { command: 'import-case', key: 'O', does: 'Import a case file' },
  { command: 'export-case', key: 'S', shift: true, does: 'Export a case file' },
  { command: 'export-pdf', key: 'P', does: 'Export the PDF' },
  { command: 'show-plant', key: '1', does: 'Go to the units' },
  { command: 'show-scenario', key: '2', does: 'Go to the scenario' },
  { command: 'show-history', key: '3', does: 'Go to the history' },
  { command: 'show-calendar', key: '4', does: 'Go to the calendar' },
];

/** The page answers these itself, so that they work in a browser too. */
export const SHORTCUTS = ALL_SHORTCUTS.filter(({ desktopOnly }) => isDesktop || !desktopOnly);

/** Undo in a box of text that is not yet part of a plant or scenario belongs to that box. */
function undoesItself(element: Element | null): boolean {
  return element?.matches('input:not([data-field], [type=radio], [type=checkbox]), textarea') ?? false;
}

function obey(command: MenuCommand): void {
  if ((command === 'undo' || command === 'redo') && undoesItself(document.activeElement)) document.execCommand(command);
  else if (!document.querySelector('[role=dialog]')) void runCommand(command);
}

export function useShortcuts(): void {
  function onKey(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const pressed = event.key.toLowerCase();
    const shortcut = SHORTCUTS.find(
      ({ key, shift = false }) => key.toLowerCase() === pressed && shift === event.shiftKey,
    );
    if (!shortcut) return;
    // This also keeps the native menu from answering the same keys.
    event.preventDefault();
    obey(shortcut.command);
  }
  addEventListener('keydown', onKey);
  onScopeDispose(() => removeEventListener('keydown', onKey));
  useEvent('menu.command', obey);
}
