import { sum } from '../../basics/sum';
import type { PlanRules } from '../../declarations/plan-rules';
import type { ThermalPlant } from '../thermal/schema';
import { burntUnder, checkCaps, type CapsDay } from './check';
import type { CapsScenario } from './schema';

/** Only where the case has a contract. */
export interface CapsCosts {
  takeOrPay?: number;
}

function costOfContracts({ scenario: { takeOrPay = [] }, burn }: CapsDay): CapsCosts {
  const costs = takeOrPay.map(
    (contract) => Math.max(contract.gj - burntUnder(contract, burn), 0) * contract.pricePerGj,
  );
  return costs.length > 0 ? { takeOrPay: sum(costs) } : {};
}

export const capsRules = {
  check: checkCaps,
  costKinds: { takeOrPay: 'Fuel not taken' },
  cost: costOfContracts,
} satisfies PlanRules<{ plant: ThermalPlant; scenario: CapsScenario }, CapsDay>;
