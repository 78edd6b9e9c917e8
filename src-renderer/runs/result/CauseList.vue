<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { useRouter } from 'vue-router';
import type { CasePath } from '../../../src-main/model/case';
import type { Cause } from '../../../src-main/model/result';
import type { RunRecord } from '../../api';
import AppButton from '../../ui/AppButton.vue';
import { openField } from './open-field';

const props = defineProps<{
  run: RunRecord;
  causes: Pick<Cause, 'message' | 'fields'>[];
  /** How many of the run's windows are the scenario's own. Those after them are pins, which no editor holds. */
  ownWindows?: number;
}>();
const router = useRouter();

const isEditable = ([, list, index]: CasePath) =>
  list !== 'windows' || typeof index !== 'number' || index < (props.ownWindows ?? Infinity);
</script>

<template>
  <ul class="causes stack">
    <li v-for="(cause, index) in causes" :key="index">
      <p>{{ cause.message }}</p>
      <div class="row">
        <AppButton
          v-for="field in cause.fields?.filter(({ path }) => isEditable(path))"
          :key="field.path.join()"
          class="small"
          :icon="ArrowRight"
          @click="openField(router, run, field.path)"
        >
          {{ field.label }}
        </AppButton>
      </div>
    </li>
  </ul>
</template>

<style scoped>
.causes {
  margin: 0;
  padding: 0;
  list-style: none;
}
p {
  max-width: 90ch;
  margin-bottom: 6px;
  overflow-wrap: anywhere;
}
</style>
