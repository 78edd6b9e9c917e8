/**
 * Hues from the palettes of Okabe and Ito and of Paul Tol, ordered so that neighbours in a stack also differ in
 * lightness. None is so dark or so pale that it sinks into either theme's background.
 */
const PALETTE = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#ddcc77',
  '#aa4499',
  '#56b4e9',
  '#d55e00',
  '#44bb99',
  '#6a5acd',
  '#ee8866',
  '#117733',
  '#cc79a7',
];

/** Each pass through the palette is mixed with this share of white, or of black where negative. */
const TINTS = [0, 0.4, -0.25];

/** What is drawn beside the units, by its key in a plan. The entries of a list take their colours in turn. */
const PART_COLORS: Record<string, string[] | undefined> = {
  renewables: ['#bbcc33', '#f0e442', '#99ddff', '#999933'],
  stores: ['#7b52c9', '#2aa7b8', '#b5651d', '#c2588f'],
  boughtMw: ['#b8a99a'],
  soldMw: ['#8c7b6b'],
  shortMw: ['#e3170a'],
  surplusMw: ['#d81b90'],
};

function channels(color: string): number[] {
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
}

/** A `#rrggbb` colour mixed with a share of white, or of black where the share is negative. */
export function tint(color: string, share: number): string {
  const target = share > 0 ? 255 : 0;
  const mixed = channels(color).map((value) => Math.round(value + (target - value) * Math.abs(share)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** The `#rrggbb` colour of the unit at this place in its plant, counted from 0. A renamed unit keeps it. */
export function unitColor(unitIndex: number): string {
  const pass = Math.floor(unitIndex / PALETTE.length);
  return tint(PALETTE[unitIndex % PALETTE.length], TINTS[pass % TINTS.length]);
}

/** A part without colours of its own takes the units' from the far end. */
export function partColor(planKey: string, entryIndex: number): string {
  const colors = PART_COLORS[planKey] ?? [...PALETTE].reverse();
  return colors[entryIndex % colors.length];
}

/** Black or white, whichever has the higher WCAG contrast on this `#rrggbb` colour. */
export function textColorOn(color: string): string {
  const [red, green, blue] = channels(color).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000000' : '#ffffff';
}
