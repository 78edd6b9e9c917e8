<script setup lang="ts">
import { ChevronDown, Ellipsis } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { Component } from 'vue';
import AppButton from './AppButton.vue';
import type { MenuItem } from './menu-item';

/** With `showLabel` the button reads as its label; without, it is an icon, three dots by default. */
defineProps<{ label: string; items: MenuItem[]; icon?: Component; showLabel?: boolean; quiet?: boolean }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child>
      <AppButton v-if="showLabel" :icon :variant="quiet ? 'quiet' : 'plain'"
        >{{ label }} <ChevronDown :size="14" aria-hidden="true"
      /></AppButton>
      <AppButton v-else variant="quiet" :icon="icon ?? Ellipsis" :label />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" align="end" :side-offset="4" :collision-padding="8">
        <slot name="lead" />
        <template v-for="item in items" :key="item.label">
          <DropdownMenuSeparator v-if="item.startsGroup" class="menu-separator" />
          <DropdownMenuItem
            class="menu-item"
            :class="{ 'menu-danger': item.danger }"
            :disabled="item.disabled"
            @select="item.run()"
          >
            <component :is="item.icon" v-if="item.icon" :size="15" aria-hidden="true" />
            {{ item.label }}
          </DropdownMenuItem>
        </template>
        <slot />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.menu {
  z-index: 30;
  min-width: 180px;
  padding: var(--space-1);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  outline: none;
}
.menu-item {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  outline: none;
  cursor: pointer;
}
.menu-item[data-highlighted] {
  background: var(--accent-soft);
}
.menu-item[data-disabled] {
  opacity: 0.45;
  cursor: default;
}
.menu-danger {
  color: var(--danger);
}
.menu-separator {
  height: 1px;
  margin: var(--space-1) 0;
  background: var(--border);
}
</style>
