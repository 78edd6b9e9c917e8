import { onScopeDispose } from 'vue';
import { readFile } from '../api';
import { pageTakesTables } from '../imports/table-source';
import { showToast } from '../ui/toasts';
import { addCaseFile } from './library-actions';

const ADVICE =
  "Drop a unit table on a plant's units, meters on its reviews, a forecast on its scenario, or a case file anywhere.";

/** Opens a case file that is dropped on any page. Tables are left to the editors, which take those that they can. */
export function useCaseDrop(): void {
  async function onDrop(event: DragEvent): Promise<void> {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    // A browser would leave the app to show the file.
    event.preventDefault();
    if (document.querySelector('[role=dialog]')) return;
    if (/\.json$/i.test(file.name)) {
      event.stopPropagation();
      await addCaseFile(await readFile(file));
    } else if (!pageTakesTables()) showToast(ADVICE);
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    options,
  );
  addEventListener('drop', onDrop, options);
  onScopeDispose(() => listening.abort());
}
