<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { usualShortfallPrice, withShortfallPriced } from '../../../src-main/model/case/plan-anyway';
import { describeShortfallPrices } from '../../../src-main/model/result/unmet-words';
import { call, type RunRecord } from '../../api';
import AppButton from '../../ui/AppButton.vue';
import NumberField from '../../ui/NumberField.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { runPath } from '../run-words';
import { derivedName } from '../what-if/derived-runs';

const HIGHEST_PRICE = 1e9;

/** Solves an infeasible run again with a price on what it misses. */
const { run } = defineProps<{ run: RunRecord }>();
const router = useRouter();

const typedPrice = ref<number | undefined>(usualShortfallPrice(run.case));
const price = computed(() =>
  typedPrice.value && typedPrice.value > 0 && typedPrice.value <= HIGHEST_PRICE ? typedPrice.value : undefined,
);

async function planAnyway(): Promise<void> {
  const pricePerMwh = price.value;
  if (pricePerMwh === undefined) return;
  const anyway = {
    name: derivedName(run, 'Planned anyway'),
    variation: { kind: 'shortfall', pricePerMwh } as const,
    case: withShortfallPriced(run.case, pricePerMwh),
  };
  const { runs } = await call('runs.derive', { parentId: run.id, runs: [anyway] });
  await router.push(runPath(runs[0].id));
}
</script>

<template>
  <PanelCard
    title="Plan anyway"
    hint="Keeps every other rule, and marks the plan wherever it is shown. The scenario is not changed."
  >
    <form class="fields" novalidate @submit.prevent="planAnyway">
      <NumberField
        v-model="typedPrice"
        label="Price of unserved demand"
        :unit="`${run.currency ?? 'money'}/MWh`"
        :fault="price === undefined ? 'Give a price above 0, up to a billion.' : undefined"
      />
      <AppButton class="go" :icon="Play" submit>Plan anyway</AppButton>
      <p v-if="price" class="go muted small">{{ describeShortfallPrices(price, run.currency ?? undefined) }}</p>
    </form>
  </PanelCard>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 250px auto 1fr;
  align-items: start;
  gap: var(--space-3);
}
.go {
  margin-top: 20px;
}
</style>
