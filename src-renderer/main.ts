import './no-eval';
import './ui/tokens.css';
import './ui/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { InputError } from '../src-main/model/basics/input-error';
import { ApiError } from './api';
import App from './App.vue';
import { logError } from './data/host-link';
import { startWhenDataIsOpen } from './data/start';
import { router } from './router';
import { showError } from './ui/toasts';

void startWhenDataIsOpen(() => {
  const app = createApp(App).use(createPinia()).use(router);
  app.config.errorHandler = (error) => {
    showError(error);
    // What the user can mend, or the main process has logged already, is no fault of the page.
    if (error instanceof InputError || (error instanceof ApiError && error.code !== 'internal')) return;
    logError(error);
    console.error(error);
  };
  addEventListener('unhandledrejection', (event) => showError(event.reason));
  app.mount('#app');
});
