<script setup lang="ts">
import { computed } from 'vue';
import type { DayComparison } from '../../src-main/model/replan/compare-days';
import { changeWords, termsOf } from '../../src-main/model/result/profit';
import { COST_KIND_LABELS } from '../../src-main/model/result/words';
import type { RunRecord } from '../api';
import ApprovedMark from '../runs/ApprovedMark.vue';
import OutcomeBadge from '../runs/OutcomeBadge.vue';
import { changeText, gapText, momentText, moneyText, percentChangeText, runPath, totalText } from '../runs/run-words';
import ProvenChange from '../runs/what-if/ProvenChange.vue';
import PanelCard from '../ui/PanelCard.vue';

const { before, after, comparison } = defineProps<{ before: RunRecord; after: RunRecord; comparison: DayComparison }>();
const runs = computed(() => ({ A: before, B: after }));
const terms = computed(() => termsOf([before, after].map(({ keptCost, cost }) => keptCost ?? cost)));

const headline = computed(() => {
  if (!comparison.cost) {
    return before.cost === null || after.cost === null
      ? 'Only two plans have a change in cost'
      : 'The costs are in different currencies';
  }
  const { change, fraction } = comparison.cost;
  const { verb, direction } = changeWords(comparison.cost);
  if (Math.abs(change) < 0.005) return `B ${verb} the same as A`;
  const percent = percentChangeText(Math.abs(fraction) * (direction === 'more' ? 1 : -1));
  return `B ${verb} ${moneyText(Math.abs(change), after.currency)} ${direction} than A (${percent})`;
});
</script>

<template>
  <PanelCard
    :title="`Change in ${terms.noun}`"
    :hint="comparison.leavesOutLookAhead ? 'Of the ordered periods, without the look-ahead.' : undefined"
  >
    <div>
      <p class="headline">{{ headline }}</p>
      <ProvenChange
        v-if="comparison.cost && !comparison.leavesOutLookAhead"
        :cost="comparison.cost"
        :currency="after.currency"
      />
    </div>
    <table class="table" aria-label="The two runs">
      <thead>
        <tr>
          <th class="narrow" scope="col">Run</th>
          <th v-for="(run, letter) in runs" :key="letter" class="number" scope="col">
            <p class="truncate" :title="run.name">
              {{ letter }}: <RouterLink :to="runPath(run.id)">{{ run.name }}</RouterLink>
            </p>
            <p class="truncate detail">{{ run.plantName }} · {{ momentText(run.createdAt) }}</p>
          </th>
          <th class="number narrow" scope="col">Change</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="part in comparison.costByKind" :key="part.kind">
          <th scope="row">{{ COST_KIND_LABELS[part.kind] }}</th>
          <td class="number">{{ moneyText(terms.sign * part.before, before.currency) }}</td>
          <td class="number">{{ moneyText(terms.sign * part.after, after.currency) }}</td>
          <td class="number">{{ changeText(terms.sign * part.change) }}</td>
        </tr>
        <tr class="total">
          <th scope="row">{{ terms.noun === 'profit' ? 'Profit' : 'Total cost' }}</th>
          <td v-for="(run, letter) in runs" :key="letter" class="number">
            {{ totalText(run.keptCost ?? run.cost, run.currency, terms) }}
          </td>
          <td class="number">{{ comparison.cost && changeText(terms.sign * comparison.cost.change) }}</td>
        </tr>
        <tr v-if="comparison.withLookAhead">
          <th scope="row">With the look-ahead</th>
          <td class="number">{{ totalText(comparison.withLookAhead.before, before.currency, terms) }}</td>
          <td class="number">{{ totalText(comparison.withLookAhead.after, after.currency, terms) }}</td>
          <td class="number">{{ changeText(terms.sign * comparison.withLookAhead.change) }}</td>
        </tr>
        <tr>
          <th scope="row">Proven gap</th>
          <td v-for="(run, letter) in runs" :key="letter">
            <span class="standing row"
              ><ApprovedMark v-if="run.approved" /><OutcomeBadge :run />{{ gapText(run.gap)
              }}{{ run.revision ? ' in the replanned periods' : '' }}</span
            >
          </td>
          <td />
        </tr>
      </tbody>
    </table>
    <ProvenChange v-if="comparison.withLookAhead" :cost="comparison.withLookAhead" :currency="after.currency" />
  </PanelCard>
</template>

<style scoped>
.headline {
  font-size: var(--text-title);
  font-weight: 600;
}
.table {
  table-layout: fixed;
}
.narrow {
  width: 15%;
}
tbody th,
.detail {
  font-weight: 400;
}
.total > * {
  font-weight: 600;
}
.standing {
  justify-content: flex-end;
}
</style>
