import { seriesAt, type Mode, type UnitWindow } from '../../../model/case';
import type { UnitTerms } from '../../../model/features/thermal/unit-terms';
import { countOf, formatMw, formatNumber } from '../../../model/words';
import {
  ambientFields,
  demandFields,
  initialField,
  pinnedTo,
  startCapField,
  unitField,
  unitPartField,
  windowField,
  type PinnedCase,
  type UnitKey,
} from '../fields';
import { beforeStart, inPeriod, inSpan } from '../../../model/time/period-words';
import type { Reason, Why } from '../reason';

/** The first period, from 0, of a spell in which a unit is forced on or off, and what forced it. */
export interface Spell {
  period: number;
  why: Why;
}

/** An output that a unit cannot pass in a period counted from 0, or -1 for its initial output. */
export interface Position {
  period: number;
  mw: number;
  isExact: boolean;
}

/** The words for each rule that can hold one unit. Each is worked out only when it is quoted. */
export class UnitReasons {
  constructor(
    private readonly source: PinnedCase,
    private readonly terms: UnitTerms,
  ) {}

  window(window: UnitWindow): Why {
    return () => {
      const { kind, from, to, mw = 0 } = window;
      const span = inSpan(this.source.scenario, from, to);
      const pin = pinnedTo(this.source, window);
      const belowMinimum =
        mw < this.terms.unit.minMw ? `, below its minimum of ${formatMw(this.terms.unit.minMw)},` : '';
      const texts = {
        off: `it has an outage ${span}`,
        on: `it has a must-run window ${span}`,
        derate: `it is derated to ${formatMw(mw)}${belowMinimum} ${span}`,
        fixed: `its output is fixed at ${formatMw(mw)} ${span}`,
      };
      return {
        text: pin ? `it is pinned ${pin} ${span}` : texts[kind],
        periods: [],
        fields: [windowField(this.source, window)],
      };
    };
  }

  limit(key: 'minMw' | 'startLimitMw'): Why {
    return () => {
      const mw = formatMw(this.terms.unit[key] ?? 0);
      return this.reason(
        key === 'minMw' ? `its minimum is ${mw}` : `it has to start, and its start limit is ${mw}`,
        key,
      );
    };
  }

  ramp(direction: 'up' | 'down', from: Position, jumpMw: number): Why {
    return () => {
      const key = direction === 'up' ? 'rampUpMwPerHour' : 'rampDownMwPerHour';
      const rate = `${direction === 'up' ? '' : 'down '}${formatMw(this.terms.unit[key] ?? 0)} an hour`;
      const jump = jumpMw > 0 ? `, with up to ${formatMw(jumpMw)} more across a change of mode` : '';
      return this.positioned(from, direction === 'up' ? 'at most' : 'at least', ` and ramps ${rate}${jump}`, key);
    };
  }

  stopLimit(from: Position): Why {
    return () =>
      this.positioned(
        from,
        'at least',
        `, above its stop limit of ${formatMw(this.terms.unit.stopLimitMw ?? 0)}`,
        'stopLimitMw',
      );
  }

  /** The minimum time of a spell that began within the horizon, or, given none, before it. */
  minimumTime(state: 'up' | 'down', spell: Spell | undefined): Why {
    return () => {
      const { unit, initial } = this.terms;
      const key = state === 'up' ? 'minUpHours' : 'minDownHours';
      const rule = `its minimum ${state} time of ${countOf(unit[key] ?? 0, 'hour')}`;
      if (!spell) {
        const text = `it has been ${state === 'up' ? 'on' : 'off'} for only ${countOf(initial.hours, 'hour')} ${this.source.scenario.start ? beforeStart(this.source.scenario) : 'when period 1 begins'}, short of ${rule}`;
        return this.reason(text, key, { fields: [initialField(this.source, unit.name)] });
      }
      const origin = spell.why();
      const text = `it must be ${state === 'up' ? 'on' : 'off'} ${inPeriod(this.source.scenario, spell.period)} (${origin.text}), and ${rule} is not yet over`;
      return this.reason(text, key, { periods: [spell.period + 1, ...origin.periods], fields: origin.fields });
    };
  }

  ambient(period: number, maxMw: number): Why {
    return () => {
      const celsius = formatNumber(seriesAt(this.source.scenario.ambientCelsius ?? 0, period));
      const fields = ambientFields(this.source, this.terms.unit.name, period);
      return { text: `at ${celsius} °C its maximum is ${formatMw(maxMw)}`, periods: [], fields };
    };
  }

  /** The minimum time of the mode that it begins in. */
  heldInMode(mode: Mode, hours: number): Why {
    return () => {
      const { name, modes = [] } = this.terms.unit;
      const range = `${formatNumber(mode.minMw, 4)} to ${formatMw(mode.maxMw)}`;
      const text = `it has been in mode ${mode.name} (${range}) for only ${countOf(hours, 'hour')}, short of its minimum time there of ${countOf(mode.minHours ?? 0, 'hour')}`;
      const field = unitPartField(
        this.source,
        name,
        `Minimum time in mode ${mode.name}`,
        'modes',
        modes.indexOf(mode),
        'minHours',
      );
      return { text, periods: [], fields: [field, initialField(this.source, name)] };
    };
  }

  startModes(maxMw: number): Why {
    return () => ({
      text: `it has to start, and no mode that it can start into gives more than ${formatMw(maxMw)}`,
      periods: [],
      fields: [unitPartField(this.source, this.terms.unit.name, 'Modes', 'modes')],
    });
  }

  forbidden(mw: number, index: number): Why {
    return () => {
      const { name, forbiddenMw = [] } = this.terms.unit;
      const { from, to } = forbiddenMw[index];
      return {
        text: `${formatMw(mw)} lies in its forbidden range of ${formatNumber(from, 4)} to ${formatMw(to)}`,
        periods: [],
        fields: [unitPartField(this.source, name, 'Forbidden range', 'forbiddenMw', index)],
      };
    };
  }

  noMode(mw: number): Why {
    return () => ({
      text: `none of its modes gives ${formatMw(mw)}`,
      periods: [],
      fields: [unitPartField(this.source, this.terms.unit.name, 'Modes', 'modes')],
    });
  }

  startCap(): Why {
    return () => ({
      text: `it would pass its cap of ${countOf(this.terms.startCap, 'start')}`,
      periods: [],
      fields: [startCapField(this.source, this.terms.unit.name)],
    });
  }

  /** It would have to give more, for one reason, than it may, for another. */
  squeezed(low: Why, high: Why | undefined): Why {
    return () => {
      const reasons = high ? [low(), high()] : [low()];
      return {
        text: reasons.map(({ text }) => text).join(', but '),
        periods: reasons.flatMap(({ periods }) => periods),
        fields: reasons.flatMap(({ fields }) => fields),
      };
    };
  }

  room(period: number, roomMw: number): Why {
    return () => this.onDemand(period, `there is room for only ${formatMw(Math.max(roomMw, 0))}`);
  }

  needed(period: number, what: 'demand' | 'reserve'): Why {
    return () => this.onDemand(period, `the ${what} cannot be met without it`);
  }

  private onDemand(period: number, text: string): Reason {
    return { text, periods: [], fields: demandFields(this.source.scenario, period) };
  }

  private positioned({ period, mw, isExact }: Position, bound: string, rest: string, key: UnitKey): Reason {
    const where = period < 0 ? beforeStart(this.source.scenario) : inPeriod(this.source.scenario, period);
    const fields = period < 0 ? [initialField(this.source, this.terms.unit.name)] : [];
    return this.reason(`it is at ${formatMw(mw)}${isExact ? '' : ` ${bound}`} ${where}${rest}`, key, { fields });
  }

  private reason(text: string, key: UnitKey, { periods = [], fields = [] }: Partial<Reason> = {}): Reason {
    return { text, periods, fields: [unitField(this.source, this.terms.unit.name, key), ...fields] };
  }
}
