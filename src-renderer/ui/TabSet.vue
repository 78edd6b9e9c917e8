<script setup lang="ts" generic="Id extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';

/** Each tab's content is the slot named by its id, and exists only while the tab is open. */
defineProps<{ label: string; tabs: readonly { id: Id; label: string; count?: number; faults?: number }[] }>();
const current = defineModel<Id>({ required: true });
</script>

<template>
  <TabsRoot v-model="current" class="tab-set">
    <div class="tab-bar">
      <TabsList class="tab-list" :aria-label="label">
        <TabsTrigger v-for="tab in tabs" :key="tab.id" class="tab" :value="tab.id">
          {{ tab.label }}
          <span v-if="tab.faults" class="badge faults"
            >{{ tab.faults }}<span class="visually-hidden"> to mend</span></span
          >
          <span v-else-if="tab.count" class="badge">{{ tab.count }}</span>
        </TabsTrigger>
      </TabsList>
      <slot name="actions" />
    </div>
    <TabsContent :key="current" class="tab-content" :value="current"><slot :name="current" /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tab-set {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  min-width: 0;
  min-height: 0;
}
.tab-bar {
  display: flex;
  flex: none;
  align-items: center;
  border-bottom: 1px solid var(--border);
}
.tab-list {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
}
.tab {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  height: 32px;
  margin-bottom: -1px;
  padding: 0 2px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
.tab:hover,
.tab[data-state='active'] {
  color: var(--text);
}
.tab[data-state='active'] {
  border-bottom-color: var(--accent);
}
.badge {
  position: relative;
  padding: 0 6px;
  border-radius: 9px;
  background: var(--surface-hover);
  font-size: var(--text-small);
}
.faults {
  background: var(--danger-soft);
  color: var(--danger);
}
.tab-content {
  flex: 1;
  min-height: 0;
}
</style>
