// A dozen models that had no part in choosing the recipe of `estimate`. Whoever tunes on them has to write new ones.
import { norminv } from '../../src/formula/normal.ts';
import { onRanges, sum, type Example } from '../integrands.ts';

const { exp, log, log10, max, min, PI, sqrt, tanh } = Math;

/** The catch of 12 years, from a stock with Beverton-Holt growth. */
function fishery(x: Float64Array): number {
  let stock = 1;
  return sum(x, (u) => {
    stock = ((1.5 + u) * stock) / (1 + 0.4 * stock);
    const caught = 0.3 * stock;
    stock -= caught;
    return caught;
  });
}

/** The radiation that leaves 8 layers, each of which absorbs and emits. */
function atmosphere(x: Float64Array): number {
  let intensity = 1;
  for (let layer = 0; layer < 8; layer++) {
    const passing = exp(-(0.1 + 0.4 * x[2 * layer]) * exp(-layer / 4));
    const temperature = 1 - 0.03 * layer + 0.1 * (x[2 * layer + 1] - 0.5);
    intensity = passing * intensity + (1 - passing) * temperature ** 4;
  }
  return intensity;
}

/** The cost of 12 weeks, for a shop that orders up to 3 whenever its stock is below 1. */
function inventory(x: Float64Array): number {
  let stock = 3;
  return sum(x, (demand) => {
    const isOrdering = stock < 1;
    stock = (isOrdering ? 3 : stock) - 1.5 * demand;
    return Number(isOrdering) + max(0.2 * stock, -2 * stock);
  });
}

export const NEW_SMOOTH: Example[] = [
  onRanges(
    'Pressure drop',
    [0.01, 0.08, 2e-5, 90, 990, 6e-4],
    [0.03, 0.12, 2e-4, 110, 1010, 1.3e-3],
    ([flow, diameter, roughness, length, density, viscosity]) => {
      const speed = (4 * flow) / (PI * diameter ** 2);
      const reynolds = (density * speed * diameter) / viscosity;
      const friction = (1.8 * log10((roughness / diameter / 3.7) ** 1.11 + 6.9 / reynolds)) ** -2;
      return (friction * length * density * speed ** 2) / (2 * diameter);
    },
  ),
  onRanges(
    'Drug level',
    [0.6, 0.8, 2, 25, 3],
    [1, 2, 8, 55, 5],
    ([share, uptake, clearance, volume, hours]) => {
      const removal = clearance / volume;
      return (
        (share * uptake * (exp(-removal * hours) - exp(-uptake * hours))) / (volume * (uptake - removal))
      );
    },
  ),
  onRanges(
    'Cooling fin',
    [10, 150, 0.001, 0.04, 330, 285],
    [60, 240, 0.003, 0.08, 370, 305],
    ([transfer, conductivity, thickness, length, base, air]) => {
      const decay = sqrt((2 * transfer) / (conductivity * thickness));
      return conductivity * thickness * decay * tanh(decay * length) * (base - air);
    },
  ),
  { name: 'Fishery', s: 12, f: fishery },
  { name: 'Atmosphere', s: 16, f: atmosphere },
  { name: 'Production', s: 20, f: (x) => sum(x, (u, j) => 1 / (j * (0.5 + u))) ** -0.8 },
];

export const NEW_ROUGH: Example[] = [
  {
    name: 'Income tax',
    s: 3,
    f([first, second, allowance]) {
      const income = 30 * exp(0.6 * norminv(first)) + 25 * second - 10 * allowance;
      return 0.2 * max(0, income - 20) + 0.2 * max(0, income - 60);
    },
  },
  {
    name: 'System lifetime',
    s: 8,
    f(x) {
      const [a, b, c, d, e, f, g, h] = x.map((u, j) => (1 + j / 4) * sqrt(-log(u)));
      return min(max(a, b, c), max(d, e), max(f, g), h);
    },
  },
  { name: 'Inventory', s: 12, f: inventory },
  { name: 'Parts that fit', s: 7, f: (x) => Math.abs(sum(x, (u, j) => (u - 0.5) / sqrt(j))) < 0.6 },
  {
    name: 'Worst of five',
    s: 5,
    f: (x) => max(0, 1 - min(...x.map((u, j) => exp((0.1 + 0.05 * j) * norminv(u))))),
  },
  { name: 'Median of sensors', s: 9, f: (x) => x.map((u, j) => (u - 0.4) * (1 + j / 8)).sort()[4] },
];
