<script setup lang="ts">
import type { RuleBreak } from '../../src-main/model/review/breaks';
import { ruleName } from '../../src-main/model/review/words';
import { capitalise } from '../../src-main/model/words';

defineProps<{ label: string; breaks: RuleBreak[] }>();
</script>

<template>
  <table class="table" :aria-label="label">
    <thead>
      <tr>
        <th scope="col">Rule</th>
        <th scope="col">When</th>
        <th scope="col">What happened first</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ rule, when, message }, at) in breaks" :key="at">
        <td>{{ ruleName(rule) }}</td>
        <td>{{ capitalise(when) }}</td>
        <td>{{ message }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
td {
  white-space: normal;
}
</style>
