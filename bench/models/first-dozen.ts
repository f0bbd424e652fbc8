// A dozen models that were in view when the recipe of `estimate` got its allowance for kinks and idle inputs.
import { norminv } from '../../src/formula/normal.ts';
import { onRanges, sum, type Example } from '../integrands.ts';

const { cos, exp, hypot, log, max, min, sqrt } = Math;

/** The heat that passes through layers of uncertain thickness and conductivity. */
const wall = (s: number): Example => ({
  name: 'Layered wall',
  s,
  f(x) {
    let resistance = 0.17;
    for (let j = 0; j < s; j += 2) resistance += (0.8 + 0.4 * x[j]) / (s * (1 + (j % 3) + 2 * x[j + 1]));
    return 1 / resistance;
  },
});

/** The price of a bond over 16 years, when the rate walks at random in s steps. */
const bond = (s: number): Example => ({
  name: 'Bond',
  s,
  f(x) {
    const step = 16 / s;
    let rate = 0.04;
    let discount = 1;
    const coupons = sum(x, (u) => {
      rate += 0.04 * sqrt(step) * (u - 0.5);
      discount /= 1 + rate * step;
      return 0.05 * step * discount;
    });
    return coupons + discount;
  },
});

/** A logistic response, whose important inputs are scattered among the others. */
const response = (s: number): Example => ({
  name: 'Logistic response',
  s,
  f: (x) => 1 / (1 + exp(0.5 - sum(x, (u, j) => (3 * (u - 0.5)) / (1 + ((7 * j) % s))))),
});

/** The mean wait of s/2 customers at one server, by Lindley's recursion. */
const queue = (s: number): Example => ({
  name: 'Queue',
  s,
  f(x) {
    let wait = 0;
    let total = 0;
    for (let j = 0; j < s; j += 2) {
      wait = max(0, wait + 0.5 + 0.6 * x[j] + log(x[j + 1]));
      total += wait;
    }
    return (2 * total) / s;
  },
});

/** What a reinsurer pays of s exponential claims. */
const stopLoss = (s: number): Example => ({
  name: 'Stop loss',
  s,
  f: (x) => max(0, sum(x, (u) => -log(u)) - s - sqrt(s) / 2),
});

/** A call that lapses if the price is ever below 90. */
const barrier = (s: number): Example => ({
  name: 'Barrier option',
  s,
  f(x) {
    let logPrice = 0;
    let lowest = 0;
    for (const u of x) {
      logPrice += 0.01 / s + (0.25 * norminv(u)) / sqrt(s);
      lowest = min(lowest, logPrice);
    }
    return lowest > log(0.9) ? max(0, 100 * exp(logPrice) - 100) : 0;
  },
});

/** The share who have been infected after 30 days, in steps of two. */
function epidemic([contact, recovery, first, immune]: number[]): number {
  let susceptible = 1 - immune - first;
  let infected = first;
  for (let day = 0; day < 30; day += 2) {
    const cases = susceptible * (1 - exp(-2 * contact * infected));
    susceptible -= cases;
    infected = infected * exp(-2 * recovery) + cases;
  }
  return 1 - immune - susceptible;
}

export const FIRST_SMOOTH: Example[] = [
  onRanges(
    'Cantilever',
    [2.6e7, 300, 800, 2.2, 3.5],
    [3.2e7, 700, 1200, 2.8, 4.2],
    ([modulus, sideways, down, width, height]) =>
      (4e6 / (modulus * width * height)) * hypot(down / height ** 2, sideways / width ** 2),
  ),
  onRanges('Epidemic', [0.25, 0.08, 0.002, 0], [0.55, 0.2, 0.02, 0.3], epidemic),
  onRanges(
    'Damped spring',
    [0.8, 0.1, 3, 0.5, -0.5],
    [1.2, 0.5, 6, 1.5, 0.5],
    ([mass, damping, stiffness, amplitude, phase]) => {
      const decay = damping / (2 * mass);
      return amplitude * exp(-3 * decay) * cos(3 * sqrt(stiffness / mass - decay ** 2) + phase);
    },
  ),
  wall(12),
  bond(16),
  response(30),
];

export const FIRST_ROUGH: Example[] = [
  onRanges('Critical path', [2, 3, 1, 4, 2, 1, 3, 2, 1], [6, 5, 7, 6, 5, 4, 8, 4, 3], (days) => {
    const [a, b, c, d, e, f, g, h, i] = days;
    return max(max(a + d, b + e) + h, max(b + f, c) + g) + i;
  }),
  onRanges('Failure', [200, 0.9, 100, 40], [300, 1.2, 180, 110], ([strength, area, dead, live]) =>
    Number(strength * area < dead + live),
  ),
  { name: 'Distance in a cube', s: 6, f: (x) => hypot(x[0] - x[3], x[1] - x[4], x[2] - x[5]) },
  queue(20),
  stopLoss(6),
  barrier(8),
];
