import { createApp } from 'vue';
import { call } from '../api';
import { linkToHost } from './host-link';
import RecoveryScreen from './RecoveryScreen.vue';

/** Starts the app if its database is open, and shows the way to recover it if not. */
export async function startWhenDataIsOpen(startApp: () => unknown): Promise<void> {
  linkToHost();
  const { problem } = await call('app.status');
  if (problem) createApp(RecoveryScreen, { problem }).mount('#app');
  else await startApp();
}
