import { shallowReactive } from 'vue';
import type { PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { ApiError, call, onEvent } from '../api';
import { holdEdits } from '../ui/pending-edits';
import { type DocumentStorage, type EditedDocument, editedDocument } from './edited-document';

export type PlantDocument = EditedDocument<PlantDraft>;
export type ScenarioDocument = EditedDocument<ScenarioDraft>;

const KEPT_OPEN = 8;

/** Documents outlive their pages, so that undo, and edits that could not be saved, survive a visit elsewhere. */
function shelf<Draft extends { name: string }>(storageOf: (id: number) => DocumentStorage<Draft>) {
  const documents = shallowReactive(new Map<number, EditedDocument<Draft>>());

  function close(id: number): void {
    documents.get(id)?.abandon();
    documents.delete(id);
  }

  return {
    documents,
    async open(id: number): Promise<EditedDocument<Draft>> {
      await documents.get(id)?.refresh();
      const storage = storageOf(id);
      const document = documents.get(id) ?? editedDocument(await storage.load(), storage);
      documents.delete(id);
      documents.set(id, document);
      for (const [oldId, old] of [...documents].slice(0, -KEPT_OPEN)) if (!old.unsaved.value) close(oldId);
      return document;
    },
    async follow(id: number): Promise<void> {
      try {
        await documents.get(id)?.refresh();
      } catch (error) {
        if (error instanceof ApiError && error.code === 'not-found') close(id);
        else throw error;
      }
    },
  };
}

export const plantShelf = shelf<PlantDraft>((id) => ({
  load: async () => (await call('plants.get', { id })).draft,
  save: (draft) => call('plants.save', { id, draft }),
}));

export const scenarioShelf = shelf<ScenarioDraft>((id) => ({
  load: async () => (await call('scenarios.get', { id })).draft,
  save: (draft) => call('scenarios.save', { id, draft }),
}));

export const openDocuments = () => [...plantShelf.documents.values(), ...scenarioShelf.documents.values()];

holdEdits(async () => {
  for (const document of openDocuments()) await document.flush();
});
onEvent('plants.changed', ({ id }) => void plantShelf.follow(id));
onEvent('scenarios.changed', ({ ids }) => ids.forEach((id) => void scenarioShelf.follow(id)));
