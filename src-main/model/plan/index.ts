export interface UnitSchedule {
  name: string;
  on: (0 | 1)[];
  mw: number[];
}

/** The decisions of a day: all that the checker needs beside the case. */
export interface Plan {
  units: UnitSchedule[];
  renewables?: { name: string; mw: number[] }[];
  boughtMw?: number[];
  soldMw?: number[];
}
