import { largestSize } from '../../../math/vectors';
import type { Phases } from '../phases';
import type { SolverUnit } from '../solver-unit';
import { IdleScreen } from './idle-screen';
import { PricedProducts } from './priced-products';
import { PricedSwitches } from './priced-switches';

/** What the programme keeps of one unit from one response to the next. */
export class UnitPricing {
  readonly products: PricedProducts | undefined;
  readonly switches: PricedSwitches;
  readonly screen: IdleScreen | undefined;
  /** Where no ramp can bind within the horizon, all that matters of a run so far is its least cost. */
  readonly isRampFree: boolean;

  constructor(
    readonly unit: SolverUnit,
    readonly phases: Phases,
  ) {
    this.products = unit.holdings.length > 0 ? new PricedProducts(unit) : undefined;
    this.switches = new PricedSwitches(unit);
    this.screen = IdleScreen.suits(unit) ? new IdleScreen(unit, phases.count) : undefined;
    const [{ minMw, highMw }] = unit.modes;
    const rangeMw = largestSize(highMw) - minMw;
    this.isRampFree = unit.modes.length === 1 && !this.products && Math.min(unit.rampUpMw, unit.rampDownMw) >= rangeMw;
  }
}
