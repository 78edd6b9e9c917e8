import { LIMITS } from '../../basics/limits';
import type { PlanList } from '../../declarations/plan-part';
import { possibleProviders } from './providers';
import { providersOf } from './day';
import type { ProductsCase } from './schema';

const productIn = ({ scenario }: ProductsCase, [name]: string[]) =>
  scenario.reserveProducts?.find((product) => product.name === name);

export const PRODUCTS_PART: PlanList<ProductsCase> = {
  key: 'reserveProducts',
  noun: 'reserve product',
  most: LIMITS.reserveProducts,
  entriesIn: ({ scenario }) => scenario.reserveProducts,
  parts: [
    {
      key: 'soldMw',
      label: (name) => `${name}, sold`,
      words: (name) => `what is sold of ${name}`,
      column: 'Product sold MW: ',
      isIn: (planned, owners) => productIn(planned, owners)?.price !== undefined,
    },
    {
      key: 'shortMw',
      label: (name) => `${name}, short`,
      words: (name) => `the shortfall of ${name}`,
      column: 'Product short MW: ',
      isIn: (planned, owners) => productIn(planned, owners)?.shortfallPrice !== undefined,
    },
    {
      key: 'held',
      noun: 'provider',
      most: LIMITS.providers,
      entriesIn(planned, owners) {
        const product = productIn(planned, owners);
        return product && providersOf(product, planned.plant);
      },
      anyOf: ({ plant }) => possibleProviders(plant),
      parts: [
        {
          key: 'mw',
          label: (names) => names,
          words: (names) => `the holding of ${names}`,
          column: 'Product held MW: ',
        },
      ],
    },
  ],
};
