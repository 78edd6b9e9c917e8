<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDraft } from '../../src-main/model/case/draft';
import type { PeriodTime } from '../../src-main/model/time';
import type { ScenarioDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import PartTabs from '../editing/PartTabs.vue';
import type { Part } from '../editing/parts';
import { useSelectedEntry } from '../editing/selected-entry';
import EmptyState from '../ui/EmptyState.vue';
import { productPeriodSheet, productSheet, providerSheet } from './product-sheets';

const props = defineProps<{ document: ScenarioDocument; plant: PlantDraft; times: PeriodTime[]; currency: string }>();

const scenario = computed(() => props.document.draft.value);
const { row, index, entry: product } = useSelectedEntry('reserveProducts', () => scenario.value.reserveProducts);
const products = computed(() => productSheet(props.currency));
const periods = computed(() => productPeriodSheet(index.value, props.times, props.currency));

const parts = computed((): Part<unknown>[] => [
  { id: 'providers', label: `Who holds ${product.value?.name}`, owns: ([, , , key]) => key === 'providers' },
  {
    id: 'periods',
    label: 'Need and prices by period',
    owns: ([, , at, key]) =>
      key !== 'providers' && Array.isArray(Object(scenario.value.reserveProducts?.[Number(at)])[key]),
  },
]);
</script>

<template>
  <div class="products">
    <DraftSheet v-model:row="row" class="list" :document :sheet="products" label="Reserve products" noun="product" />
    <PartTabs
      v-if="product"
      class="detail"
      :document
      :parts
      :under="['scenario', 'reserveProducts', index]"
      label="Parts of the product"
    >
      <template #providers>
        <DraftSheet :document :sheet="providerSheet(plant, scenario, index)" label="Providers" />
      </template>
      <template #periods><DraftSheet :document :sheet="periods" label="The product by period" /></template>
    </PartTabs>
    <EmptyState v-else title="No products yet">
      A product is a named kind of reserve, such as FCR. Give it a need that must be held, a price at which it is sold,
      or both.
    </EmptyState>
  </div>
</template>

<style scoped>
.products {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  height: 100%;
}
.sheet {
  max-height: 100%;
}
.list {
  flex: none;
  max-height: 45%;
}
.detail {
  flex: 1;
}
</style>
