import { onScopeDispose } from 'vue';
import type { MenuCommand } from '../api';
import { showToast } from './toasts';

type Handler = () => unknown;

const handlers = new Map<MenuCommand, Handler[]>();

const ON_A_RUN = 'Open a run first.';
const WHERE_IT_WORKS: Partial<Record<MenuCommand, string>> = {
  solve: 'Open a scenario to solve it.',
  'export-case': 'Open a scenario or a run to export its case.',
  'export-pdf': ON_A_RUN,
  'export-csv': ON_A_RUN,
  'export-xlsx': ON_A_RUN,
  approve: ON_A_RUN,
  'plan-next-day': ON_A_RUN,
};

/** Answers a menu command and its shortcut while the component lives. The latest to register wins. */
export function useCommand(command: MenuCommand, handler: Handler): void {
  handlers.set(command, [...(handlers.get(command) ?? []), handler]);
  onScopeDispose(() => handlers.set(command, handlers.get(command)?.filter((other) => other !== handler) ?? []));
}

export async function runCommand(command: MenuCommand): Promise<void> {
  const handler = handlers.get(command)?.at(-1);
  const advice = WHERE_IT_WORKS[command];
  if (handler) await handler();
  else if (advice) showToast(advice);
}
