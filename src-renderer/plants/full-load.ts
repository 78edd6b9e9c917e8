import type { FuelDraft, UnitDraft } from '../../src-main/model/case/draft';
import { curveAt } from '../../src-main/model/features/thermal/curve';
import { fullLoadCost } from '../../src-main/model/features/thermal/full-load';
import { isComplete } from './curve-samples';
import { type SettingDraft, settingsOf } from './settings';

function soundSetting({ name, maxMw, cost, fuel, heat }: SettingDraft) {
  const curves = [cost, heat].filter(Boolean);
  if (typeof maxMw !== 'number' || curves.length === 0 || !curves.every(isComplete)) return [];
  const whole = (curve: typeof cost) => (isComplete(curve) ? curve : undefined);
  return [{ name, minMw: maxMw, maxMw, cost: whole(cost), fuel, heat: whole(heat) }];
}

/** A unit's cost and heat rate at its maximum, once all that they need is filled in. */
export function fullLoadOf(unit: UnitDraft, drafts: FuelDraft[] = [], co2Price = 0) {
  const modes = settingsOf(unit).flatMap(soundSetting);
  const fuels = drafts.flatMap(({ name, pricePerGj, co2TonnesPerGj }) =>
    typeof pricePerGj === 'number' && typeof co2TonnesPerGj !== 'string'
      ? { name, pricePerGj, co2TonnesPerGj: co2TonnesPerGj ?? 0 }
      : [],
  );
  const cost = modes.length > 0 ? fullLoadCost({ ...modes[0], modes }, { fuels, co2Price }) : undefined;
  if (!cost || cost.mw !== unit.maxMw) return undefined;
  const { heat } = modes.find(({ name }) => name === cost.mode) ?? {};
  return { costPerMwh: cost.total, gjPerMwh: heat && curveAt(heat, cost.mw) / cost.mw };
}
