import type { PlantDraft } from '../../src-main/model/case/draft';

/** What money is called in the units of fields, as in "EUR/MWh". */
export const moneyUnit = (plant: PlantDraft): string => plant.currency || 'money';
