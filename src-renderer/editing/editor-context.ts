import { SHOWN_DIGITS } from '../../src-main/model/declarations/measure';
import { computed, inject, type InjectionKey, onMounted, provide, type Ref, shallowRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { CasePath, Fault } from '../../src-main/model/case';
import { scaled, STORED_DIGITS } from './columns';
import type { EditedDocument } from './edited-document';
import { joinPath, pathsMeet, setDraftValue, splitPath, draftValue } from './paths';
import { screenWords } from './review';

/** What the fields of an editor share. */
interface EditorContext {
  read: (path: CasePath) => unknown;
  type: (path: CasePath, value: unknown) => void;
  faults: Readonly<Ref<Fault[]>>;
  faultAt: (path: CasePath) => string | undefined;
  /** The field that a link asked for, until that field has taken the focus. */
  sought: Ref<CasePath | undefined>;
  /** The path of the cell or field that was last selected, whose fault the bar shows first. */
  current: Ref<CasePath | undefined>;
}

const EDITOR: InjectionKey<EditorContext> = Symbol('editor');

export function provideEditor<Draft extends { name: string }>(
  document: EditedDocument<Draft>,
  faults: Readonly<Ref<Fault[]>>,
): EditorContext {
  const messages = computed(() => new Map(faults.value.map((fault) => [joinPath(fault.path), screenWords(fault)])));
  const context: EditorContext = {
    read: (path) => draftValue(document.draft.value, path),
    type: (path, value) => document.change((next) => setDraftValue(next, path, value), joinPath(path)),
    faults,
    faultAt: (path) => messages.value.get(joinPath(path)),
    sought: shallowRef(),
    current: shallowRef(),
  };

  const route = useRoute();
  const router = useRouter();
  watch(
    () => route.query.field,
    (field) => {
      if (typeof field !== 'string') return;
      context.sought.value = splitPath(field);
      // A link that no field answers must not take the focus later, when a tab with a like field opens.
      addEventListener('pointerdown', () => (context.sought.value = undefined), { once: true, capture: true });
      // Dropped from the address, so that the same link works a second time.
      void router.replace({ query: {} });
    },
    { immediate: true },
  );

  provide(EDITOR, context);
  return context;
}

export function useEditor(): EditorContext {
  const context = inject(EDITOR);
  if (!context) throw new Error('This field must stand inside an editor.');
  return context;
}

/** Has the fields below show and take their numbers in a measure of this size. The draft keeps its own. */
export function provideMeasure(size: () => number): void {
  const editor = useEditor();
  provide(EDITOR, {
    ...editor,
    read: (path) => scaled(editor.read(path), 1 / size(), SHOWN_DIGITS),
    type: (path, value) => editor.type(path, scaled(value, size(), STORED_DIGITS)),
  });
}

/** Runs when a field is sought, before any redraw: the place to open the tab that holds it. */
export function onSought(open: (path: CasePath) => void, { sought } = useEditor()): void {
  watch(sought, (path) => path && open(path), { immediate: true, flush: 'sync' });
}

/** Offers a sought field to a component that is on screen. `take` focuses it and says so, if it is its own. */
export function claimSought(take: (path: CasePath) => boolean): void {
  const { sought } = useEditor();
  const offer = () => {
    if (sought.value && take(sought.value)) sought.value = undefined;
  };
  onMounted(offer);
  watch(sought, offer, { flush: 'post' });
}

/** The value and the attributes of an input that is bound to a path, which also answers a link to that path. */
export function useDraftField(path: () => CasePath) {
  const editor = useEditor();
  const field = computed(() => joinPath(path()));
  claimSought((sought) => {
    if (!pathsMeet(sought, path())) return false;
    const input = document.querySelector<HTMLElement>(`[data-field="${field.value}"]`);
    input?.focus();
    if (input instanceof HTMLInputElement) input.select();
    return true;
  });
  return {
    value: computed(() => editor.read(path())),
    type: (value: unknown) => editor.type(path(), value),
    // A fault's words go to the bar at the foot of the page: under a field they would move all that follows it.
    attributes: computed(() => {
      const fault = editor.faultAt(path());
      return {
        'data-field': field.value,
        onFocus: () => (editor.current.value = path()),
        ...(fault && { 'aria-invalid': true, title: fault }),
      };
    }),
  };
}
