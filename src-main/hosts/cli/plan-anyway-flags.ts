import { Option } from 'commander';
import { InputError } from '../../model/basics/input-error';
import type { Case } from '../../model/case';
import { usualShortfallPrice, withShortfallPriced } from '../../model/case/plan-anyway';
import { describeShortfallPrices } from '../../model/result/unmet-words';
import { validateCase } from '../../model/validation';
import { positive } from './solve-flags';
import { printMessage } from './terminal';

export interface PlanAnywayFlags {
  planAnyway?: boolean;
  shortfallPrice?: number;
}

export const planAnywayFlags = () => [
  new Option('--plan-anyway', 'let the plan miss demand or reserve, at a price'),
  new Option('--shortfall-price <money>', 'the price of a MWh unserved; implies --plan-anyway').argParser(positive),
];

/** The case as the flags have it. Throws InputError for a price that it cannot take. */
export function caseAsFlagged(given: Case, { planAnyway, shortfallPrice }: PlanAnywayFlags): Case {
  if (!planAnyway && shortfallPrice === undefined) return given;
  const pricePerMwh = shortfallPrice ?? usualShortfallPrice(given);
  const validation = validateCase(withShortfallPriced(given, pricePerMwh));
  if (!validation.ok) throw InputError.fromFaults('The shortfall cannot be priced so:', validation.faults);
  printMessage(`Note: the shortfall is priced. ${describeShortfallPrices(pricePerMwh, given.plant.currency)}`);
  return validation.case;
}
