import { useLoadedRuns } from '../runs/loaded';
import { useEvent } from '../ui/loaded';

/** `useLoaded` for something that any plant, scenario, outage, review or run may change. */
export function useLoadedStanding<Key, Value>(key: () => Key, load: (key: Key) => Promise<Value>) {
  const loaded = useLoadedRuns(key, load);
  for (const name of ['plants.changed', 'scenarios.changed', 'outages.changed', 'reviews.changed'] as const)
    useEvent(name, loaded.reload);
  return loaded;
}
