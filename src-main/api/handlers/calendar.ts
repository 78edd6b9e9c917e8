import { addDays, timeIn } from '../../model/desk/days';
import { now } from '../../store/database';
import type { calendarCalls } from '../contract/calendar';
import { calendarOf } from '../desk/calendar';
import { timeZoneOf } from '../desk/inputs';
import type { Handlers } from '../handler';

/** A plant with no plan this near to today is being studied, not run. */
const NEAR_DAYS = 31;

export const calendarHandlers: Handlers<typeof calendarCalls> = {
  'calendar.days': ({ plantId, firstDay, count }, { store }) =>
    calendarOf(store, store.plants.get(plantId).id, firstDay, count),
  'calendar.focus': ({ plantId }, { store }) => {
    const today = timeIn(now(), timeZoneOf(store, store.plants.get(plantId).id)).toISODate();
    const near = { day: addDays(today, -NEAR_DAYS), lastDay: addDays(today, NEAR_DAYS) };
    const isInUse = store.scenarios.onDays(plantId, near).length > 0;
    return { today, day: isInUse ? today : (store.scenarios.latestDated(plantId)?.day ?? today) };
  },
};
