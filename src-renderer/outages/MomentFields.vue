<script setup lang="ts">
import { computed } from 'vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { type MomentForm, readMoment } from './moment-form';

const props = defineProps<{ noun: string; timeZone: string; fault?: string }>();
const form = defineModel<MomentForm>({ required: true });

const turns = computed(() =>
  readMoment(form.value, props.timeZone).choices.map((moment, value) => ({
    value,
    label: `${value === 0 ? 'First' : 'Second'}, UTC${moment.endsWith('Z') ? '' : moment.slice(-6)}`,
  })),
);
</script>

<template>
  <div class="moment">
    <TextField v-model="form.day" type="date" max="9999-12-31" :label="`${noun} date`" />
    <TextField v-model="form.clock" :label="`${noun} time`" placeholder="as in 14:30" :fault />
    <SelectField v-if="turns.length > 1" v-model="form.turn" label="That time comes twice" :options="turns" />
  </div>
</template>

<style scoped>
.moment {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  align-items: start;
  gap: var(--space-3);
}
</style>
