<script setup lang="ts">
import { computed, useId } from 'vue';

const props = defineProps<{ label: string; unit?: string; hint?: string; fault?: string }>();

const id = useId();
/** The attributes that tie the slot's control to its label and its note. */
const control = computed(() => ({
  id,
  class: 'control',
  'aria-invalid': props.fault ? true : undefined,
  'aria-describedby': props.fault || props.hint ? `${id}-note` : undefined,
}));
</script>

<template>
  <div class="field">
    <label :for="id" class="small">
      {{ label }} <span v-if="unit" class="muted">({{ unit }})</span>
    </label>
    <slot :control="control" />
    <p v-if="fault || hint" :id="`${id}-note`" class="small" :class="fault ? 'fault' : 'muted'">{{ fault || hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
label {
  line-height: calc(var(--label-height) - 3px);
}
.fault {
  color: var(--danger);
}
</style>
