import { computed, ref, type ShallowRef, shallowRef } from 'vue';
import { InputError } from '../../src-main/model/basics/input-error';
import { messageOf, withdrawError } from '../ui/toasts';
import { EditHistory } from './edit-history';
import { sameJson } from './paths';

export interface DocumentStorage<Draft> {
  load: () => Promise<Draft>;
  save: (draft: Draft) => Promise<unknown>;
}

const RETRY_MS = 5_000;

/** A plant or scenario that saves itself after each change, and remembers its changes for undo. */
export function editedDocument<Draft extends { name: string }>(first: Draft, storage: DocumentStorage<Draft>) {
  let history = new EditHistory(JSON.stringify(first));
  const draft: ShallowRef<Draft> = shallowRef(first);
  const revision = ref(0);
  const savedRevision = ref(0);
  /** Why the last save failed. The edits stay here until one succeeds. */
  const saveFailure = ref<string>();
  const unsaved = computed(() => savedRevision.value !== revision.value);
  /** What a flush last failed with. Whoever asked for it may have shown that, and it must go once it is untrue. */
  let refusal: string | undefined;
  let saving: Promise<void> | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  async function saveUntilLevel(): Promise<void> {
    clearTimeout(retry);
    try {
      while (unsaved.value) {
        const sent = revision.value;
        await storage.save(draft.value);
        savedRevision.value = sent;
      }
      saveFailure.value = undefined;
      withdrawError(refusal);
    } catch (error) {
      saveFailure.value = messageOf(error);
      retry = setTimeout(save, RETRY_MS);
    }
    saving = undefined;
  }

  /** One save is under way at a time, and the next carries all that was typed meanwhile. */
  async function save(): Promise<void> {
    if (unsaved.value) await (saving ??= saveUntilLevel());
  }

  function showPresent(): void {
    draft.value = JSON.parse(history.present) as Draft;
  }

  function edit(step: () => void): void {
    const before = history.present;
    step();
    if (history.present === before) return;
    showPresent();
    revision.value++;
    void save();
  }

  return {
    draft: computed(() => draft.value),
    unsaved,
    saveFailure,
    canUndo: computed(() => draft.value && history.canUndo),
    canRedo: computed(() => draft.value && history.canRedo),
    undo: () => edit(() => history.undo()),
    redo: () => edit(() => history.redo()),

    /** Lets `mutate` change a copy of the draft, as one step of undo. Name the `field` where it is a keystroke. */
    change(mutate: (next: Draft) => void, field?: string): void {
      const next = JSON.parse(history.present) as Draft;
      mutate(next);
      const state = JSON.stringify(next);
      if (state !== history.present) edit(() => history.record(state, field));
    },

    async flush(): Promise<void> {
      await save();
      if (!saveFailure.value) return;
      refusal = `Your edits to "${draft.value.name}" are not saved. ${saveFailure.value}`;
      throw new InputError(refusal);
    },

    /** Takes in a change made elsewhere, but never over an edit made here. */
    async refresh(): Promise<void> {
      if (unsaved.value) return;
      const asked = revision.value;
      const stored = await storage.load();
      if (asked !== revision.value || sameJson(stored, draft.value)) return;
      // Undoing past any change but a new name could bring back the old names of renamed units.
      if (sameJson({ ...stored, name: draft.value.name }, draft.value)) history.record(JSON.stringify(stored));
      else history = new EditHistory(JSON.stringify(stored));
      showPresent();
    },

    /** Gives up what is unsaved, since what it belonged to is gone. */
    abandon(): void {
      clearTimeout(retry);
      savedRevision.value = revision.value;
    },
  };
}

export type EditedDocument<Draft extends { name: string }> = ReturnType<typeof editedDocument<Draft>>;
