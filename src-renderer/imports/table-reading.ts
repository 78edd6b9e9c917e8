import { inject, provide, ref, shallowRef, watch, type InjectionKey, type Ref } from 'vue';
import type { ChoiceName, Choices, OpenedFile, Problem, TablePreview } from '../api';
import { messageOf } from '../ui/toasts';

/** Choices about columns mean nothing once the table itself is read another way. */
const RESHAPING: ChoiceName[] = ['sheet', 'encoding', 'separator', 'headerRow'];

export interface TableReading<Preview extends TablePreview = TablePreview> {
  choices: Ref<Choices>;
  preview: Ref<Preview | undefined>;
  /** Why there is no preview at all. */
  failure: Ref<string | undefined>;
  /** True while the preview is older than the choices. */
  busy: Ref<boolean>;
  choose: (name: ChoiceName, value: unknown) => void;
  answer: (problem: Problem, value: string | number) => void;
}

const KEY: InjectionKey<TableReading> = Symbol('table reading');

/** Keeps a preview level with the file, the choices and whatever else `read` uses. One reading runs at a time. */
export function provideTableReading<Preview extends TablePreview>(
  file: Ref<OpenedFile | undefined>,
  read: (file: OpenedFile, choices: Choices) => Promise<Preview>,
  alsoOn: () => unknown = () => undefined,
): TableReading<Preview> {
  const choices = shallowRef<Choices>({});
  const preview = shallowRef<Preview>();
  const failure = ref<string>();
  const busy = ref(false);
  let isStale = false;

  async function refresh(): Promise<void> {
    isStale = true;
    if (busy.value) return;
    busy.value = true;
    // Changes made together are read together.
    await Promise.resolve();
    while (isStale) {
      isStale = false;
      failure.value = undefined;
      const latest =
        file.value && (await read(file.value, choices.value).catch((error) => void (failure.value = messageOf(error))));
      if (!isStale) preview.value = latest ?? undefined;
    }
    busy.value = false;
  }

  watch(file, () => ([choices.value, preview.value] = [{}, undefined]), { flush: 'sync' });
  // At once, so that a change which `read` makes keeps its outdated preview off the screen.
  watch([file, choices, alsoOn], refresh, { flush: 'sync' });

  function choose(name: ChoiceName, value: unknown): void {
    const { column, where, map, ...general } = choices.value;
    choices.value = { ...(RESHAPING.includes(name) ? general : choices.value), [name]: value };
  }

  function answer({ choice }: Problem, value: string | number): void {
    if (choice === 'where' || choice === 'map') choose(choice, [...(choices.value[choice] ?? []), value]);
    else if (choice) choose(choice, value);
  }

  const reading = { choices, preview, failure, busy, choose, answer };
  provide(KEY, reading);
  return reading;
}

export function useTableReading(): TableReading {
  const reading = inject(KEY);
  if (!reading) throw new Error('A part of an import dialog was used outside one.');
  return reading;
}
