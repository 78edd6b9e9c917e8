import type { Case, UnitWindow } from '../../model/case';
import type { UnitTerms } from '../../model/features/thermal/unit-terms';
import { countOf, formatMw, periodSpan } from '../../model/words';
import { demandFields, initialField, startCapField, unitField, windowField, type UnitKey } from './fields';
import type { Reason, Why } from './reason';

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
    private readonly source: Case,
    private readonly terms: UnitTerms,
  ) {}

  window(window: UnitWindow): Why {
    return () => {
      const { kind, from, to, mw = 0 } = window;
      const span = periodSpan(from, to);
      const belowMinimum =
        mw < this.terms.unit.minMw ? `, below its minimum of ${formatMw(this.terms.unit.minMw)},` : '';
      const texts = {
        off: `it has an outage in ${span}`,
        on: `it has a must-run window in ${span}`,
        derate: `it is derated to ${formatMw(mw)}${belowMinimum} in ${span}`,
        fixed: `its output is fixed at ${formatMw(mw)} in ${span}`,
      };
      return { text: texts[kind], periods: [], fields: [windowField(this.source, window)] };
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

  ramp(direction: 'up' | 'down', from: Position): Why {
    return () => {
      const key = direction === 'up' ? 'rampUpMwPerHour' : 'rampDownMwPerHour';
      const rate = `${direction === 'up' ? '' : 'down '}${formatMw(this.terms.unit[key] ?? 0)} an hour`;
      return this.positioned(from, direction === 'up' ? 'at most' : 'at least', ` and ramps ${rate}`, key);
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
        const text = `it has been ${state === 'up' ? 'on' : 'off'} for only ${countOf(initial.hours, 'hour')} when period 1 begins, short of ${rule}`;
        return this.reason(text, key, { fields: [initialField(this.source, unit.name)] });
      }
      const origin = spell.why();
      const text = `it must be ${state === 'up' ? 'on' : 'off'} in period ${spell.period + 1} (${origin.text}), and ${rule} is not yet over`;
      return this.reason(text, key, { periods: [spell.period + 1, ...origin.periods], fields: origin.fields });
    };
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
    const where = period < 0 ? 'before period 1' : `in period ${period + 1}`;
    const fields = period < 0 ? [initialField(this.source, this.terms.unit.name)] : [];
    return this.reason(`it is at ${formatMw(mw)}${isExact ? '' : ` ${bound}`} ${where}${rest}`, key, { fields });
  }

  private reason(text: string, key: UnitKey, { periods = [], fields = [] }: Partial<Reason> = {}): Reason {
    return { text, periods, fields: [unitField(this.source, this.terms.unit.name, key), ...fields] };
  }
}
