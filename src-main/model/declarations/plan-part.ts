/** Something that a plan holds beside its units. `Case` is as much of a case as the part needs to see. */
export type PlanPart<Case> = PlanSeries<Case> | PlanList<Case>;

/** A number a period. `owner` is the name of the entry that holds it, and empty outside a list. */
export interface PlanSeries<Case> {
  /** Its key in a plan, or in each entry of its list. */
  key: string;
  /** Its heading in tables and charts, as in "Bought". */
  label: (owner: string) => string;
  /** What a sentence calls it, as in "the power bought". */
  words: (owner: string) => string;
  /** Its header in an exported schedule. In a list, the owner's name follows it. */
  column: string;
  /** Its sign in the balance; absent for what is no power, such as a level. */
  balance?: 1 | -1;
  /** For what takes power: its name after "Demand and", as in "sales". */
  besideDemand?: string;
  /** Whether the case has it; absent where each entry of its list does. A plan may leave out what has this test. */
  isIn?: (planned: Case, owners: string[]) => boolean;
  /** It follows from the plan's decisions, so a plan may leave it out. */
  isDerived?: boolean;
  /** For what a meter can read: what a review assumes of that reading. */
  whenMetered?: string;
  /** For power that is declared to the grid operator beside the units': the least and the most that it can be. */
  declaredRange?: (planned: Case, owners: string[]) => { minMw: number; maxMw: number } | undefined;
  /** For the energy that an entry holds at each period's end, which is drawn beneath the dispatch. */
  level?: (planned: Case, owners: string[]) => { startMwh: number; capacityMwh: number } | undefined;
}

/** A list with an entry for each of some named things of the case. */
export interface PlanList<Case> {
  key: string;
  noun: string;
  most: number;
  /** Undefined where the case has no such list. */
  entriesIn: (planned: Case, owners: string[]) => { name: string }[] | undefined;
  /** With this, a plan may list any of these or none, and it is for a rule to say who belongs. */
  anyOf?: (planned: Case) => { name: string }[];
  parts: PlanPart<Case>[];
}
