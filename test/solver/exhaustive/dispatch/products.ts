import type { Scenario } from '../../../../src-main/model/case';
import type { Plan } from '../../../../src-main/model/plan';
import { at } from '../inputs';
import { UNLIMITED_MW, type Model, type Read, type Terms } from './model';

type Product = Scenario['reserveProducts'][number];
type Provider = Product['providers'][number];

interface Held {
  product: Product;
  provider: string;
  period: number;
  index: number;
}

/** The holdings that take room on one side of an output. */
export function heldAmong(held: Held[], side: 'up' | 'down', rateOf: (product: Product) => number = () => 1): Terms {
  const onSide = held.filter(({ product }) => product.direction === side || product.direction === 'both');
  return onSide.map(({ product, index }) => [index, rateOf(product)]);
}

/** Who holds how much of each reserve product. */
export class Holdings {
  private readonly all: Held[] = [];
  private readonly products: Product[];

  constructor(private readonly model: Model) {
    this.products = model.tiny.scenario.reserveProducts ?? [];
  }

  /** A variable for each product of which a unit or a store may hold some in a period. */
  open(name: string, period: number, mostMw: (provider: Provider, product: Product) => number): Held[] {
    const held = this.products.flatMap((product) => {
      const provider = this.providersOf(product).find((one) => one.name === name);
      if (!provider || mostMw(provider, product) === 0) return [];
      const index = this.model.variable(0, mostMw(provider, product));
      return { product, provider: name, period, index: this.model.name(`${product.name} at ${name}`, period, index) };
    });
    this.all.push(...held);
    return held;
  }

  /** Once every provider has opened its holdings. */
  cover(): Read<Plan['reserveProducts']> {
    const { model } = this;
    const reads = this.products.map((product) => {
      const { name, needMw = 0, price, limitMw = UNLIMITED_MW, shortfallPrice } = product;
      const own = this.all.filter((held) => held.product === product);
      const traded = model.periods.map((period) => {
        const amount = (what: string, money: typeof price, sign: number, mostMw: number) =>
          model.name(
            `${name} ${what}`,
            period,
            model.variable(0, money === undefined ? 0 : mostMw, sign * model.h * at(money ?? 0, period)),
          );
        const [sold, short] = [
          amount('sold', price, -1, at(limitMw, period)),
          amount('short', shortfallPrice, 1, at(needMw, period)),
        ];
        const held = own.filter((one) => one.period === period).map(({ index }): Terms[number] => [index, 1]);
        model.atLeast(at(needMw, period), ...held, [sold, -1], [short, 1]);
        return { sold, short };
      });
      return (x: Float64Array) => ({
        name,
        soldMw: traded.map(({ sold }) => x[sold]),
        shortMw: shortfallPrice === undefined ? undefined : traded.map(({ short }) => x[short]),
        held: this.providersOf(product).map(({ name }) => ({
          name,
          mw: model.periods.map(
            (period) => x[own.find((one) => one.provider === name && one.period === period)?.index] ?? 0,
          ),
        })),
      });
    });
    return (x) => (reads.length > 0 ? reads.map((read) => read(x)) : undefined);
  }

  private providersOf({ providers }: Product): Provider[] {
    return providers ?? this.model.tiny.plant.units.map(({ name }) => ({ name }));
  }
}
