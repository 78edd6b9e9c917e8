<script setup lang="ts">
import type { Backup } from '../api';
import AppButton from '../ui/AppButton.vue';
import { backupSize, backupTime, REASON_WORDS } from './backup-words';

defineProps<{ backups: Backup[]; busy: boolean }>();
defineEmits<{ restore: [backup: Backup] }>();
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th>Made</th>
        <th>Kind</th>
        <th class="number">Size</th>
        <th><span class="visually-hidden">Action</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="backup in backups" :key="backup.name">
        <td>{{ backupTime(backup) }}</td>
        <td>{{ REASON_WORDS[backup.reason] }}</td>
        <td class="number">{{ backupSize(backup) }}</td>
        <td class="number">
          <AppButton :disabled="busy" @click="$emit('restore', backup)">
            Restore<span class="visually-hidden"> the backup of {{ backupTime(backup) }}</span>
          </AppButton>
        </td>
      </tr>
    </tbody>
  </table>
</template>
