import type { Fault, UnitWindow } from '../case';
import type { PlantDraft, ScenarioDraft } from '../case/draft';
import { periodSpan } from '../words';
import { describeKind, type PlacedOutage } from './outages';

/** The outputs that a window leaves a unit, where -1 stands for being off. */
function allowedMw({ kind, mw = 0 }: UnitWindow, minMw: number): [least: number, most: number] {
  if (kind === 'off') return [-1, -1];
  if (kind === 'derate') return [-1, mw];
  return kind === 'on' ? [minMw, Infinity] : [mw, mw];
}

function clashOf(a: UnitWindow, b: UnitWindow, minMw: number): string | undefined {
  const [from, to] = [Math.max(a.from, b.from), Math.min(a.to, b.to)];
  if (a.unit !== b.unit || !(from <= to)) return undefined;
  const [[leastA, mostA], [leastB, mostB]] = [allowedMw(a, minMw), allowedMw(b, minMw)];
  return leastA > mostB || leastB > mostA ? periodSpan(from, to) : undefined;
}

const nameOf = ({ outage }: PlacedOutage) =>
  `the plant's ${describeKind(outage)}${outage.reason ? ` (${outage.reason})` : ''}`;

/** Where an outage of the plant and another window cannot both hold, so that no plan exists. */
export function findOutageConflicts(plant: PlantDraft, scenario: ScenarioDraft, placed: PlacedOutage[]): Fault[] {
  const applied = placed.filter(({ isSetAside }) => !isSetAside);
  const own = (scenario.windows ?? []).map(({ from, to, mw, ...rest }): UnitWindow => ({
    ...rest,
    from: Number(from ?? NaN),
    to: Number(to ?? NaN),
    mw: typeof mw === 'number' ? mw : undefined,
  }));
  return applied.flatMap((one, index) => {
    const { unit } = one.window;
    const minMw = Number(plant.units.find(({ name }) => name === unit)?.minMw) || 0;
    const conflict = (other: UnitWindow, otherName: string, advice: string, place: number[]): Fault[] => {
      const periods = clashOf(one.window, other, minMw);
      const message = `${unit}: ${nameOf(one)} and ${otherName} cannot both hold in ${periods}. ${advice}`;
      return periods ? [{ path: ['scenario', 'windows', ...place], message }] : [];
    };
    return [
      ...own.flatMap((window, row) =>
        conflict(
          window,
          `this scenario's ${describeKind(window)}`,
          "Change the window, or set the plant's aside for this scenario.",
          [row],
        ),
      ),
      ...applied
        .slice(index + 1)
        .flatMap((other) =>
          conflict(
            other.window,
            nameOf(other),
            'Each takes every period that it touches. Change one, or set it aside.',
            [],
          ),
        ),
    ];
  });
}
