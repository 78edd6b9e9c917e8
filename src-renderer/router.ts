import { createRouter, createWebHashHistory } from 'vue-router';
import StartPage from './shell/StartPage.vue';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: StartPage },
    { path: '/:unknown(.*)*', redirect: '/' },
  ],
});
