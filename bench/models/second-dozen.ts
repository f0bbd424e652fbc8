// A dozen models that were in view when `estimate` came to refine its net, and six of them with 200 inputs.
import { norminv } from '../../src/formula/normal.ts';
import { onRanges, sum, type Example } from '../integrands.ts';

const { cos, exp, hypot, log, max, min, sqrt } = Math;

const within = (x: number, low: number, high: number): number => min(max(x, low), high);

/** The logarithm of what is saved over 30 years, in s payments with uncertain returns. */
const savings = (s: number): Example => ({
  name: 'Savings',
  s,
  f(x) {
    const step = 30 / s;
    let wealth = 0;
    for (const u of x) wealth = (wealth + step) * (1 + 0.04 * step + 0.4 * sqrt(step) * (u - 0.5));
    return log(wealth);
  },
});

/** How far a chain reaches when each of its joints is a little bent. */
const chain = (s: number): Example => ({
  name: 'Chain',
  s,
  f(x) {
    let angle = 0;
    return sum(x, (u) => cos((angle += (2 * (u - 0.4)) / sqrt(s)))) / s;
  },
});

/** The resistance of a ladder, from its far end to its input. */
const ladder = (s: number): Example => ({
  name: 'Resistor ladder',
  s,
  f(x) {
    let resistance = 1;
    for (let j = 0; j < s; j += 2) {
      resistance = (4 * (0.5 + x[j])) / s + 1 / (1 / resistance + (8 * (0.5 + x[j + 1])) / s);
    }
    return resistance;
  },
});

/** The mean level of a reservoir that spills when it is full. */
const reservoir = (s: number): Example => ({
  name: 'Reservoir',
  s,
  f(x) {
    let level = 0.5;
    return sum(x, (u) => (level = within(level + (3 * (u * u - 0.3)) / sqrt(s), 0, 1))) / s;
  },
});

/** A put on a basket of s − 1 shares, which all follow one market. */
const basket = (s: number): Example => ({
  name: 'Basket put',
  s,
  f(x) {
    const market = 0.15 * norminv(x[0]);
    return max(0, 1 - sum(x.subarray(1), (u) => exp(market + 0.25 * norminv(u) - 0.04)) / (s - 1));
  },
});

/** The share of s − 1 loans that is lost. Each defaults with a probability that depends on the economy. */
const loans = (s: number): Example => ({
  name: 'Loan losses',
  s,
  f(x) {
    const probability = 0.02 + 0.3 * x[0] ** 3;
    return sum(x.subarray(1), (u, j) => (u < probability ? 1 + (j % 4) : 0)) / (s - 1);
  },
});

/** The prey after four years, in 16 steps. */
function prey([growth, catches, gain, deaths, firstPrey, firstPredators]: number[]): number {
  let hares = firstPrey;
  let lynxes = firstPredators;
  for (let step = 0; step < 16; step++) {
    hares *= exp((growth - catches * lynxes) / 4);
    lynxes *= exp((gain * hares - deaths) / 4);
  }
  return hares;
}

export const SECOND_SMOOTH: Example[] = [
  onRanges(
    'Reactor yield',
    [330, 4800, 5800, 0.8, 0.8, 1],
    [370, 5200, 6200, 1.2, 1.2, 3],
    ([temperature, firstEnergy, secondEnergy, firstFactor, secondFactor, time]) => {
      const making = firstFactor * exp(14.5 - firstEnergy / temperature);
      const losing = secondFactor * exp(15.5 - secondEnergy / temperature);
      return (making * time) / ((1 + making * time) * (1 + losing * time));
    },
  ),
  onRanges(
    'Filter gain',
    [0.5, 0.8, 0.8, 0.4],
    [1.3, 1.2, 1.2, 0.9],
    ([frequency, coil, capacitor, resistor]) =>
      1 / hypot(1 - frequency ** 2 * coil * capacitor, frequency * resistor * capacitor),
  ),
  onRanges('Predator and prey', [0.45, 0.022, 0.02, 0.7, 25, 3], [0.65, 0.032, 0.028, 0.9, 40, 7], prey),
  savings(15),
  chain(25),
  ladder(10),
];

export const SECOND_ROUGH: Example[] = [
  onRanges(
    'Flood',
    [0, 20, 49, 54, 280, 52.5],
    [1, 40, 51, 56, 320, 54],
    ([u, smoothness, bed, upstream, width, dike]) => {
      const flow = max(0, 1013 - 558 * log(-log(u)));
      const depth = (flow / (smoothness * width * sqrt((upstream - bed) / 5000))) ** 0.6;
      return max(0, bed + depth - dike);
    },
  ),
  onRanges('Wind turbine', [0, 7, 1.1, -0.4], [1, 11, 1.3, 0.4], ([u, scale, density, yaw]) => {
    const wind = scale * sqrt(-log(u));
    return wind < 3.5 || wind > 20 ? 0 : min(1, density * ((wind * cos(yaw)) / 13) ** 3);
  }),
  onRanges('Shortest path', [0, 0, 0, 0, 0], [1, 2, 3, 1, 2], ([a, b, c, d, e]) =>
    min(a + d, b + e, a + c + e, b + c + d),
  ),
  reservoir(24),
  basket(10),
  loans(9),
];

export const WIDE_SMOOTH: Example[] = [savings(200), chain(200), ladder(200)];
export const WIDE_ROUGH: Example[] = [reservoir(200), basket(200), loans(200)];
