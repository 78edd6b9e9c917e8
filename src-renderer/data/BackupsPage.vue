<script setup lang="ts">
import { DatabaseBackup, Download, FolderOpen } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { call, type AppStatus, type Backup } from '../api';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import PageFrame from '../ui/PageFrame.vue';
import PanelCard from '../ui/PanelCard.vue';
import { flushEdits } from '../ui/pending-edits';
import { showToast } from '../ui/toasts';
import { backupTime } from './backup-words';
import BackupTable from './BackupTable.vue';
import { useBusy } from './busy';
import { chooseBackupFile } from './choose-backup-file';
import { restoreWith } from './host-link';

const { busy, failure, whileBusy } = useBusy();
const status = ref<AppStatus>();
const backups = ref<Backup[]>();
const asked = shallowRef<{ source: string; restore: () => Promise<void> }>();

void whileBusy(async () => {
  [status.value, backups.value] = await Promise.all([call('app.status'), call('backups.list')]);
});

const backUp = (toFile: boolean) =>
  whileBusy(async () => {
    await flushEdits();
    const saved = await call(toFile ? 'backups.export' : 'backups.add');
    if (saved) showToast('fileName' in saved ? `Saved ${saved.fileName}.` : 'Backed up.');
    backups.value = await call('backups.list');
  });

function askToRestore(backup: Backup): void {
  const restore = () => call('backups.restore', { name: backup.name });
  asked.value = { source: `the backup of ${backupTime(backup)}`, restore };
}

async function askToRestoreFile(): Promise<void> {
  const file = await chooseBackupFile();
  if (file) asked.value = { source: file.fileName, restore: () => call('backups.restoreFile', file) };
}

async function restore(): Promise<void> {
  const chosen = asked.value;
  asked.value = undefined;
  if (chosen) await whileBusy(() => restoreWith(chosen.restore));
}
</script>

<template>
  <PageFrame title="Backups">
    <template #subtitle>Every plant, scenario and run, in one file</template>
    <template #actions>
      <AppButton :icon="FolderOpen" :disabled="busy" @click="askToRestoreFile">Restore from a file…</AppButton>
      <AppButton :icon="Download" :disabled="busy" @click="backUp(true)">Back up to a file…</AppButton>
      <AppButton variant="primary" :icon="DatabaseBackup" :disabled="busy" @click="backUp(false)"
        >Back up now</AppButton
      >
    </template>
    <NoticeBar v-if="failure" tone="danger">{{ failure }}</NoticeBar>
    <PanelCard
      title="On this computer"
      hint="Stoker backs up each hour and on closing, if anything has changed. These copies share a disk with the data, so back up to a file on another drive now and then."
    >
      <BackupTable v-if="backups?.length" :backups :busy @restore="askToRestore" />
      <p v-else-if="backups" class="muted">There is no backup yet.</p>
    </PanelCard>
    <PanelCard v-if="status" title="Data folder" :hint="`Stoker ${status.version}`">
      <template #actions><AppButton @click="call('app.saveLog')">Save the log…</AppButton></template>
      <p class="folder">{{ status.dataFolder }}</p>
    </PanelCard>
    <AppDialog
      v-if="asked"
      open
      title="Restore this backup?"
      :description="`All plants, scenarios and runs will be as in ${asked.source}. What is here now is backed up first, so you can come back to it. A run in progress is interrupted.`"
      @update:open="asked = undefined"
      @submit="restore"
    >
      <template #actions>
        <AppButton @click="asked = undefined">Cancel</AppButton>
        <AppButton variant="primary" submit>Restore</AppButton>
      </template>
    </AppDialog>
  </PageFrame>
</template>

<style scoped>
.folder {
  overflow-wrap: anywhere;
}
</style>
