import { createRouter, createWebHashHistory, type RouteLocationNormalized } from 'vue-router';

/** Gives a page the ids in its address as numbers. */
const idsOf = ({ params }: RouteLocationNormalized) =>
  Object.fromEntries(Object.entries(params).map(([name, id]) => [name, Number(id)]));

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: () => import('./shell/StartPage.vue') },
    { path: '/plants/:plantId(\\d+)', component: () => import('./plants/PlantPage.vue'), props: idsOf },
    { path: '/plants/:plantId(\\d+)/calendar', component: () => import('./calendar/CalendarPage.vue'), props: idsOf },
    { path: '/plants/:plantId(\\d+)/outages', component: () => import('./outages/OutagesPage.vue'), props: idsOf },
    { path: '/plants/:plantId(\\d+)/reviews', component: () => import('./review/TotalsPage.vue'), props: idsOf },
    {
      path: '/plants/:plantId(\\d+)/reviews/:day(\\d{4}-\\d{2}-\\d{2})',
      component: () => import('./review/ReviewPage.vue'),
      props: ({ params }) => ({ plantId: Number(params.plantId), day: params.day }),
    },
    { path: '/scenarios/:scenarioId(\\d+)', component: () => import('./scenarios/ScenarioPage.vue'), props: idsOf },
    { path: '/runs/:runId(\\d+)', component: () => import('./runs/RunPage.vue'), props: idsOf },
    { path: '/runs/:runId(\\d+)/replan', component: () => import('./replan/ReplanPage.vue'), props: idsOf },
    { path: '/history', component: () => import('./history/HistoryPage.vue') },
    { path: '/compare', component: () => import('./history/ComparePage.vue') },
    { path: '/backups', component: () => import('./data/BackupsPage.vue') },
    { path: '/:unknown(.*)*', redirect: '/' },
  ],
});
