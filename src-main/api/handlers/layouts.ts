import type { Layout } from '../../files/tables/preview';
import { filePatternOf, lastingChoices } from '../../files/tables/series/lasting';
import type { layoutCalls } from '../contract/layouts';
import type { Handlers } from '../handler';

/** One bare table looks like any other, so it is known only by its file's name, and a pasted one not at all. */
function keyOf({ key, isNamed }: Layout, fileName?: string): string | undefined {
  return isNamed ? key : fileName && `${key} ${filePatternOf(fileName)}`;
}

export const layoutHandlers: Handlers<typeof layoutCalls> = {
  'layouts.find': ({ plantId, layout, fileName }, { store }) => {
    const key = keyOf(layout, fileName);
    const pattern = filePatternOf(fileName ?? '');
    const remembered = key ? store.layouts.list(plantId, key) : [];
    return remembered.sort((a, b) => Number(b.filePattern === pattern) - Number(a.filePattern === pattern));
  },
  'layouts.remember': ({ plantId, layout, fileName, choices, ...rest }, { store }) => {
    const key = keyOf(layout, fileName);
    if (!key) return;
    store.layouts.remember(store.plants.get(plantId).id, key, {
      ...rest,
      filePattern: filePatternOf(fileName ?? ''),
      choices: lastingChoices(choices),
    });
  },
  'layouts.forget': ({ id }, { store }) => store.layouts.forget(id),
};
