import { computed, nextTick, onBeforeUnmount, ref } from 'vue';
import { holdEdits } from '../pending-edits';
import { readClipboardText, readNumberList, writeClipboardText } from './clipboard-text';
import { type CellBlock, type CellPlace, type GridCell, type GridColumn, mapRange, rangeBetween } from './grid';
import { clampPlace, type GridSize, placeAfterKey } from './grid-keys';

interface GridHost {
  size: () => GridSize;
  filledRows: () => number;
  columnAt: (column: number) => GridColumn;
  cellAt: (row: number, column: number) => GridCell;
  write: (block: CellBlock) => void;
  hasFocus: () => boolean;
  focus: () => void;
}

/** What a grid last put on the clipboard, unless a cell of it was at fault. */
let lastCopied: string | undefined;

/** The selection, the open cell, the keys and the clipboard of a grid. */
export function useGridInput(host: GridHost) {
  const anchor = ref<CellPlace>({ row: 0, column: 0 });
  const reach = ref<CellPlace>({ row: 0, column: 0 });
  const active = computed(() => clampPlace(anchor.value, host.size()));
  const farEnd = computed(() => clampPlace(reach.value, host.size()));
  const range = computed(() => {
    const block = rangeBetween(active.value, farEnd.value);
    // The blank row at the end is no part of a taller selection, or filling a column would add a row.
    return { ...block, bottom: Math.max(block.top, Math.min(block.bottom, host.filledRows() - 1)) };
  });
  /** In a cell opened by typing, the arrows leave the cell; in one opened by F2, they move the caret. */
  const open = ref<{ text: string; byTyping: boolean }>();
  /** Where a run of Tabs began, so that Enter returns under it. */
  let tabbedFrom: number | undefined;

  function select(place: CellPlace, to = place): void {
    commit();
    anchor.value = place;
    reach.value = to;
    tabbedFrom = undefined;
  }

  function openCell(byTyping: boolean): void {
    const cell = host.cellAt(active.value.row, active.value.column);
    if (!cell.readonly) open.value ??= { text: byTyping ? '' : cell.text, byTyping };
  }

  function commit(): void {
    if (!open.value) return;
    const { text } = open.value;
    open.value = undefined;
    if (text !== host.cellAt(active.value.row, active.value.column).text)
      host.write({ ...active.value, texts: [[text]] });
  }

  function fill(textAt: (row: number, column: number) => string): void {
    host.write({ row: range.value.top, column: range.value.left, texts: mapRange(range.value, textAt) });
  }

  function move(event: KeyboardEvent): boolean {
    const extending = event.shiftKey && event.key !== 'Enter' && event.key !== 'Tab';
    const place = placeAfterKey(event, extending ? farEnd.value : active.value, host.size());
    if (!place) return false;
    const firstColumn = tabbedFrom ?? active.value.column;
    if (extending) reach.value = place;
    else select(event.key === 'Enter' ? { ...place, column: firstColumn } : place);
    if (event.key === 'Tab') tabbedFrom = firstColumn;
    return true;
  }

  function keyInOpenCell(event: KeyboardEvent, { text, byTyping }: { text: string; byTyping: boolean }): boolean {
    const leavingKeys = ['Enter', 'Tab', 'Escape', ...(byTyping ? ['ArrowLeft', 'ArrowRight'] : [])];
    if (!host.columnAt(active.value.column).choices) leavingKeys.push('ArrowUp', 'ArrowDown');
    if (event.isComposing || !leavingKeys.includes(event.key)) return false;
    const fillsSelection = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    if (event.key === 'Escape' || fillsSelection) open.value = undefined;
    // Taking the focus back commits the cell, unless it has just been closed.
    host.focus();
    if (fillsSelection) fill(() => text);
    else if (event.key !== 'Escape') moveAfterRedraw(event);
    return true;
  }

  /** The commit may have added a row, which the grid learns of only when it is redrawn. */
  function moveAfterRedraw(event: KeyboardEvent): void {
    void nextTick(() => move(event));
  }

  function keyOnGrid(event: KeyboardEvent): boolean {
    const { row, column } = active.value;
    const choices = host.cellAt(row, column).choices ?? host.columnAt(column).choices;
    // AltGr arrives as Ctrl with Alt, and types a character.
    const shortcut = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : undefined;
    if (shortcut === 'a') select({ row: 0, column: 0 }, { row: Infinity, column: Infinity });
    else if (shortcut === 'd') fillDown();
    else if (event.key === 'Delete' || event.key === 'Backspace') fill(() => '');
    else if (event.key === 'F2') openCell(false);
    else if (event.key === ' ' && choices?.length) {
      const next = choices[(choices.indexOf(host.cellAt(row, column).text) + 1) % choices.length];
      host.write({ row, column, texts: [[next]] });
    } else if (!shortcut && (event.key.length === 1 || event.key === 'Dead' || event.key === 'Process')) {
      // The key goes on to the input, which has the focus by the time that the character arrives.
      openCell(true);
      return false;
    } else {
      // Tab moves along a row only while a row is being typed; otherwise it leaves the grid.
      const leaves = event.key === 'Tab' && tabbedFrom === undefined;
      if (event.key === 'Escape') tabbedFrom = undefined;
      return !leaves && !(event.key === 'Enter' && shortcut) && move(event);
    }
    return true;
  }

  function fillDown(): void {
    const { top, bottom } = range.value;
    const source = top === bottom ? top - 1 : top;
    if (source >= 0) fill((_, column) => host.cellAt(source, column).text);
  }

  function onKey(event: KeyboardEvent): void {
    if (!(open.value ? keyInOpenCell(event, open.value) : keyOnGrid(event))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function paste(text: string): void {
    const { top: row, left: column } = range.value;
    const texts = (!host.columnAt(column).text && readNumberList(text)) || readClipboardText(text);
    if (texts.length === 0) return;
    const isOne = texts.length === 1 && texts[0].length === 1;
    const filled = isOne ? mapRange(range.value, () => texts[0][0]) : texts;
    host.write({ row, column, texts: filled, pasted: text, isOwnCopy: text === lastCopied });
  }

  // With no text selected, a browser may aim these events at the body, not at what has the focus.
  function onClipboard(event: ClipboardEvent): void {
    if (!host.hasFocus() || !event.clipboardData) return;
    const pasted = event.clipboardData.getData('text/plain');
    if (open.value) {
      if (event.type !== 'paste' || !/[\t\n]/.test(pasted)) return;
      open.value = undefined;
      host.focus();
    }
    event.preventDefault();
    if (event.type === 'paste') return paste(pasted);
    const texts = mapRange(range.value, (row, column) => host.cellAt(row, column).text);
    const copied = writeClipboardText(texts);
    const hasFault = mapRange(range.value, (row, column) => host.cellAt(row, column).fault ?? '')
      .flat()
      .some(Boolean);
    lastCopied = hasFault ? undefined : copied;
    event.clipboardData.setData('text/plain', copied);
    if (event.type === 'cut') fill(() => '');
  }

  const listening = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const) {
    document.addEventListener(type, onClipboard, { signal: listening.signal });
  }
  const release = holdEdits(async () => {
    if (open.value) host.focus();
    commit();
  });
  onBeforeUnmount(() => {
    commit();
    listening.abort();
    release();
  });

  return { active, farEnd, range, open, select, openCell, commit, onKey };
}
