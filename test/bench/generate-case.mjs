/** Seeded plants that no one has tuned to. Every one has a plan: the peakers can cover the load on their own ramps. */

const KINDS = [
  { name: 'Steam', fuel: 'Coal', mw: [140, 330], min: 0.45, rate: 8.8, ramp: 0.3, up: [6, 10], start: 45 },
  { name: 'CC', fuel: 'Gas', mw: [120, 420], min: 0.4, rate: 5.6, ramp: 0.7, up: [2, 5], start: 20 },
  { name: 'GT', fuel: 'Gas', mw: [30, 110], min: 0.25, rate: 9, ramp: 6, up: [0.5, 1], start: 8 },
];

export function seededRandom(seed) {
  let state = (Math.imul(seed, 2654435761) >>> 0) + 1;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  for (let k = 0; k < 5; k++) next();
  return (low = 0, high = 1) => low + (high - low) * next();
}

const round = (value, digits = 0) => Number(value.toFixed(digits));

function generateUnit(index, random, curves) {
  const kind = KINDS[index % KINDS.length];
  const maxMw = round(random(...kind.mw));
  const minMw = round(maxMw * kind.min * random(0.85, 1.15));
  const a = round((kind.rate * random(0.04, 0.16)) / maxMw, 6);
  const b = round(kind.rate * random(0.92, 1.08), 3);
  const c = round(maxMw * kind.rate * random(0.08, 0.2));
  const points = [0, 1, 2, 3].map((k) => {
    const mw = minMw + ((maxMw - minMw) * k) / 3;
    const valveLoss = curves === 'bent' && kind.name === 'Steam' && k === 1 ? 1.03 : 1;
    return { mw: round(mw, 3), perHour: round((a * mw * mw + b * mw + c) * valveLoss, 2) };
  });
  const minUpHours = round(random(...kind.up) * 2) / 2;
  const hotCost = round(maxMw * kind.start * random(0.6, 1.4));
  const rampMw = round(maxMw * kind.ramp * random(0.8, 1.2));
  return {
    name: `${kind.name} ${Math.floor(index / KINDS.length) + 1}`,
    minMw,
    maxMw,
    fuel: kind.fuel,
    heat: curves === 'quadratic' ? { kind: 'quadratic', a, b, c } : { kind: 'points', points },
    startCosts: [
      { afterHours: 0, cost: hotCost },
      { afterHours: minUpHours + 4, cost: round(hotCost * 1.5) },
      { afterHours: 30, cost: hotCost * 2 },
    ],
    rampUpMwPerHour: rampMw,
    rampDownMwPerHour: round(rampMw * 1.1),
    ...(kind.name !== 'GT' && { startLimitMw: round(minMw * 1.25), stopLimitMw: round(minMw * 1.25) }),
    minUpHours,
    minDownHours: Math.max(0.5, minUpHours - 1),
  };
}

/** The seed also picks the curves, the reserve rule, and whether there is sun and a market. */
export function generateCase({ seed, units: unitCount, periods, periodMinutes = 60, curves = undefined }) {
  const random = seededRandom(seed);
  const shape = curves ?? (seed % 3 === 0 ? 'points' : 'quadratic');
  const units = Array.from({ length: unitCount }, (_, index) => generateUnit(index, random, shape));
  const capacityMw = units.reduce((sum, unit) => sum + unit.maxMw, 0);
  const hours = Array.from({ length: periods }, (_, t) => (t * periodMinutes) / 60);
  const bump = (hour, at, width) => Math.exp(-((((hour % 24) - at) / width) ** 2));
  const peakShare = random(0.68, 0.8);
  const load = hours.map((hour) => {
    const weekend = Math.floor(hour / 24) % 7 >= 5 ? 0.9 : 1;
    return (0.62 + 0.28 * bump(hour, 11, 4) + 0.36 * bump(hour, 18.5, 3)) * weekend * random(0.995, 1.005);
  });
  const scenario = {
    name: `Seed ${seed}`,
    periodMinutes,
    demandMw: load.map((share) => round(share * peakShare * capacityMw, 1)),
    reserve: seed % 2 === 0 ? { rule: 'capacity', percent: 8 } : { rule: 'ramp', percent: 3 },
    initial: units
      .filter((unit) => !unit.name.startsWith('GT'))
      .map((unit) => ({ unit: unit.name, on: true, hours: round(random(10, 30)), mw: round(unit.minMw * 1.2) })),
    co2Price: round(random(10, 40)),
  };
  if (seed % 4 >= 2) {
    scenario.renewables = [
      { name: 'Sun', maxMw: hours.map((hour) => round(0.15 * capacityMw * bump(hour, 13, 3), 1)) },
    ];
    const price = load.map((share) => round(25 + 55 * share + random(-2, 2), 1));
    const limitMw = round(0.1 * capacityMw);
    scenario.market = {
      buy: { price: price.map((p) => p + 12), limitMw },
      sell: { price: price.map((p) => p - 12), limitMw },
    };
  }
  const fuels = [
    { name: 'Coal', pricePerGj: round(random(1.8, 3), 2), co2TonnesPerGj: 0.095 },
    { name: 'Gas', pricePerGj: round(random(5.5, 8), 2), co2TonnesPerGj: 0.056 },
  ];
  return {
    format: 'stoker-case',
    version: 1,
    plant: { name: `Generated, ${unitCount} units`, currency: 'EUR', fuels, units },
    scenario,
  };
}
