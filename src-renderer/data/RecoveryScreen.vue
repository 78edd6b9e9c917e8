<script setup lang="ts">
import { computed, ref } from 'vue';
import { call, type Backup, type DataProblem } from '../api';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import PanelCard from '../ui/PanelCard.vue';
import { backupTime } from './backup-words';
import BackupTable from './BackupTable.vue';
import { useBusy } from './busy';
import { chooseBackupFile } from './choose-backup-file';
import { restoreWith } from './host-link';

/** Shown in place of the app while its database cannot be opened. */
const props = defineProps<{ problem: DataProblem }>();

const TITLES: Record<DataProblem['kind'], string> = {
  damaged: 'Your data needs to be restored',
  'later-version': 'This data needs a later Stoker',
  unavailable: 'Stoker cannot open its data',
};

const { busy, failure, whileBusy } = useBusy();
const offered = computed(() => (props.problem.kind === 'damaged' ? props.problem.newestGoodBackup : null));
const older = ref<Backup[]>([]);

void whileBusy(async () => {
  const newest = offered.value;
  if (newest) older.value = (await call('backups.list')).filter(({ createdAt }) => createdAt < newest.createdAt);
});

const restore = ({ name }: Backup) => whileBusy(() => restoreWith(() => call('backups.restore', { name })));

const restoreFile = () =>
  whileBusy(async () => {
    const file = await chooseBackupFile();
    if (file) await restoreWith(() => call('backups.restoreFile', file));
  });

const openAgain = (how: 'data.retry' | 'data.startAfresh') =>
  whileBusy(async () => {
    const { problem } = await call(how);
    if (problem && problem.kind !== props.problem.kind) location.reload();
    else if (problem) failure.value = `That did not help. ${problem.message}`;
  });
</script>

<template>
  <main class="recovery stack">
    <h1>{{ TITLES[problem.kind] }}</h1>
    <NoticeBar :tone="failure ? 'danger' : 'warning'">{{ failure || problem.message }}</NoticeBar>
    <template v-if="problem.kind === 'damaged'">
      <p v-if="offered">
        The newest good backup is from <strong>{{ backupTime(offered) }}</strong>. Work done after that is not in it.
      </p>
      <p v-else>There is no good backup on this computer. If you saved one to another drive, restore that.</p>
      <div class="row">
        <AppButton v-if="offered" variant="primary" :disabled="busy" @click="restore(offered)">
          Restore this backup
        </AppButton>
        <AppButton :disabled="busy" @click="restoreFile">Restore from a file…</AppButton>
        <AppButton :disabled="busy" @click="openAgain('data.startAfresh')">Start again with the examples</AppButton>
      </div>
      <PanelCard v-if="older.length > 0" title="Older backups">
        <BackupTable :backups="older" :busy @restore="restore" />
      </PanelCard>
    </template>
    <div v-else class="row">
      <AppButton variant="primary" :disabled="busy" @click="openAgain('data.retry')">Try again</AppButton>
    </div>
  </main>
</template>

<style scoped>
.recovery {
  max-width: 680px;
  margin: 0 auto;
  padding: 12vh var(--space-5) var(--space-5);
}
</style>
