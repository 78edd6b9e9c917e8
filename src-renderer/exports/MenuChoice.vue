<script setup lang="ts">
import { Check } from '@lucide/vue';
import { DropdownMenuRadioGroup, DropdownMenuRadioItem, DropdownMenuSeparator } from 'reka-ui';

defineProps<{ title: string; labels: Record<string, string>; chosen: string }>();
defineEmits<{ choose: [value: string] }>();
</script>

<template>
  <DropdownMenuSeparator class="menu-separator" />
  <DropdownMenuRadioGroup :model-value="chosen" :aria-label="title">
    <div class="title" aria-hidden="true">{{ title }}</div>
    <!-- The menu stays open, since an export is what comes next. -->
    <DropdownMenuRadioItem
      v-for="(label, value) in labels"
      :key="value"
      class="menu-item"
      :value
      @select.prevent="$emit('choose', value)"
    >
      <Check :size="15" :class="{ unchosen: value !== chosen }" aria-hidden="true" />
      {{ label }}
    </DropdownMenuRadioItem>
  </DropdownMenuRadioGroup>
</template>

<style scoped>
.title {
  padding: var(--space-1) var(--space-2);
  color: var(--text-muted);
  font-size: var(--text-small);
}
.unchosen {
  visibility: hidden;
}
</style>
