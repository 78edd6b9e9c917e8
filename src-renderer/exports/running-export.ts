import { ref } from 'vue';
import { call, type SavedFile } from '../api';
import { showError, showToast, showToastDuring } from '../ui/toasts';

/** One export runs at a time. It goes on, and can be cancelled, after its screen has been left. */
export const isExporting = ref(false);

export async function runExport(label: string, save: () => Promise<SavedFile>): Promise<void> {
  let isCancelled = false;
  const cancel = () => {
    isCancelled = true;
    return call('exports.cancel');
  };
  isExporting.value = true;
  try {
    const saved = await showToastDuring(save(), `Exporting: ${label}…`, { label: 'Cancel', run: cancel });
    if (saved) showToast(`Exported ${saved.fileName}`);
    else if (isCancelled) showToast('The export was cancelled. No file was written.');
  } catch (error) {
    showError(error);
  } finally {
    isExporting.value = false;
  }
}
