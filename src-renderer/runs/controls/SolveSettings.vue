<script setup lang="ts">
import { computed } from 'vue';
import { METHODS } from '../../../src-main/model/options/solve-options';
import { METHOD_LABELS } from '../../../src-main/model/result/words';
import NumberField from '../../ui/NumberField.vue';
import SelectField from '../../ui/SelectField.vue';
import { FMSG_FIELDS, rangeFault } from './fmsg-fields';
import { formFaults, type SolveForm } from './solve-form';

const form = defineModel<SolveForm>({ required: true });
const faults = computed(() => formFaults(form.value));
const changedCount = computed(() => Object.values(form.value.fmsg).filter((value) => value !== undefined).length);

const METHOD_OPTIONS = METHODS.map((value) => ({ value, label: METHOD_LABELS[value] }));
const STEP_RULES = [
  { value: undefined, label: 'Automatic' },
  { value: '3.7', label: 'Equation (3.7)' },
  { value: '3.6', label: 'Equation (3.6)' },
] as const;
</script>

<template>
  <div class="settings">
    <div class="wide"><SelectField v-model="form.method" label="Method" :options="METHOD_OPTIONS" /></div>
    <NumberField
      v-model="form.gapPercent"
      label="Gap"
      unit="%"
      title="The run ends once its plan is proven this close to the best. 0 asks for the optimum."
      :fault="faults.gap"
    />
    <NumberField v-model="form.timeLimitSeconds" label="Time limit" unit="s" :fault="faults.timeLimit" />
  </div>
  <details v-if="form.method === 'fmsg'">
    <summary class="small muted">Advanced{{ changedCount ? ` (${changedCount} set)` : '' }}</summary>
    <p class="small muted">The parameters of F-MSG. One left empty is derived from the case.</p>
    <div class="settings">
      <div class="wide"><SelectField v-model="form.fmsg.stepRule" label="Step rule" :options="STEP_RULES" /></div>
      <NumberField
        v-for="field in FMSG_FIELDS"
        :key="field.key"
        v-model="form.fmsg[field.key]"
        :label="field.label"
        :unit="field.unit"
        :hint="field.hint"
        :fault="rangeFault(field, form.fmsg[field.key])"
        placeholder="automatic"
      />
    </div>
  </details>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(100px, 1fr));
  align-items: start;
  gap: var(--space-2);
}
.wide {
  grid-column: span 2;
}
summary {
  width: fit-content;
  cursor: pointer;
}
details > p {
  margin: var(--space-2) 0;
}
</style>
