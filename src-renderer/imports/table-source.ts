import { onScopeDispose, ref, shallowRef } from 'vue';
import { LIMITS } from '../../src-main/model/basics/limits';
import { openFile, readFile, type OpenedFile } from '../api';

export const PASTED_NAME = 'Pasted table';
const ENDINGS = ['.csv', '.tsv', '.txt', '.xlsx', '.xlsm'];

let sources = 0;

export const pageTakesTables = () => sources > 0;

/** The table that an import dialog shows: chosen, dropped anywhere on the page, or pasted into the open dialog. */
export function useTableSource() {
  const open = ref(false);
  const file = shallowRef<OpenedFile>();

  async function take(dropped: File): Promise<void> {
    file.value = await readFile(dropped, LIMITS.fileBytes);
    open.value = true;
  }

  const paste = (text: string) => take(new File([text], PASTED_NAME));

  const mayDrop = ({ dataTransfer }: DragEvent) =>
    dataTransfer?.types.includes('Files') && (open.value || !document.querySelector('[role=dialog]'));

  async function onDrop(event: DragEvent): Promise<void> {
    const dropped = event.dataTransfer?.files[0];
    if (!dropped || !mayDrop(event)) return;
    event.preventDefault();
    await take(dropped);
  }

  async function onPaste(event: ClipboardEvent): Promise<void> {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isForField = event.target instanceof HTMLInputElement && !/[\t\n]/.test(text.trim());
    if (!open.value || isForField) return;
    event.preventDefault();
    // Excel puts a picture of the cells beside their text, so text comes first.
    const pastedFile = event.clipboardData?.files[0];
    if (/\d/.test(text) && (!pastedFile || pastedFile.type.startsWith('image/'))) await paste(text);
    else if (pastedFile) await take(pastedFile);
  }

  const listening = new AbortController();
  const { signal } = listening;
  addEventListener('dragover', (event) => mayDrop(event) && event.preventDefault(), { signal });
  addEventListener('drop', onDrop, { signal });
  addEventListener('paste', onPaste, { signal });
  sources++;
  onScopeDispose(() => {
    sources--;
    listening.abort();
  });

  return {
    open,
    file,
    paste,
    async choose(): Promise<void> {
      file.value = (await openFile(ENDINGS, LIMITS.fileBytes)) ?? file.value;
    },
    close(): void {
      open.value = false;
      file.value = undefined;
    },
  };
}

export type TableSource = ReturnType<typeof useTableSource>;
