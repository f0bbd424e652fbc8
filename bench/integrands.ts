// Standard test functions on the unit cube, as a user of the library would write them.
import { norminv } from '../src/formula/normal.ts';
import type { IntegrandFunction } from '../src/integration/integrand.ts';

export interface Example {
  name: string;
  s: number;
  f: IntegrandFunction;
}

type Term = (x: number, j: number) => number;

/** Over the coordinates, with j from 1. */
export function sum(x: Float64Array, term: Term): number {
  let total = 0;
  for (let j = 1; j <= x.length; j++) total += term(x[j - 1], j);
  return total;
}

function product(x: Float64Array, factor: Term): number {
  let total = 1;
  for (let j = 1; j <= x.length; j++) total *= factor(x[j - 1], j);
  return total;
}

/** A model of inputs that are uniform between these ends. */
export function onRanges(
  name: string,
  lows: number[],
  highs: number[],
  model: (inputs: number[]) => number,
): Example {
  return { name, s: lows.length, f: (x) => model(lows.map((low, j) => low + (highs[j] - low) * x[j])) };
}

const ELEMENTS = 32;
const WAVES = Array.from({ length: ELEMENTS }, (_, i) =>
  Float64Array.from(
    { length: 20 },
    (_, j) => Math.sin(((j + 1) * Math.PI * (i + 0.5)) / ELEMENTS) / (j + 1) ** 2,
  ),
);

/** ∫u for −(a·u′)′ = 1 with u = 0 at both ends, from the moments of 1/a. */
function diffusion(x: Float64Array): number {
  const moments = [0, 0, 0];
  WAVES.forEach((waves, i) => {
    const t = (i + 0.5) / ELEMENTS;
    let a = 1;
    for (let j = 0; j < x.length; j++) a += (x[j] - 0.5) * waves[j];
    moments[0] += 1 / a;
    moments[1] += t / a;
    moments[2] += (t * t) / a;
  });
  return (moments[2] - moments[1] ** 2 / moments[0]) / ELEMENTS;
}

function asianOption(x: Float64Array): number {
  let logPrice = Math.log(100);
  const total = sum(x, (u) => {
    logPrice += 0.03 / x.length + (0.2 * norminv(u)) / Math.sqrt(x.length);
    return Math.exp(logPrice);
  });
  return Math.exp(-0.05) * Math.max(total / x.length - 100, 0);
}

function robotArm(x: Float64Array): number {
  let angle = 0;
  let u = 0;
  let v = 0;
  for (let i = 0; i < 4; i++) {
    angle += 2 * Math.PI * x[i];
    u += x[4 + i] * Math.cos(angle);
    v += x[4 + i] * Math.sin(angle);
  }
  return Math.hypot(u, v);
}

/** The seven that the target is set on. */
export const TARGET_EXAMPLES: Example[] = [
  { name: 'The paper’s', s: 20, f: (x) => 1 / (1 + sum(x, (u, j) => u / (j * j))) },
  { name: 'The paper’s, reversed', s: 20, f: (x) => 1 / (1 + sum(x, (u, j) => u / (21 - j) ** 2)) },
  { name: 'exp(Σ x/4)', s: 8, f: (x) => Math.exp(sum(x, (u) => u / 4)) },
  { name: 'cos(1 + 2 Σ x/√j)', s: 10, f: (x) => Math.cos(1 + 2 * sum(x, (u, j) => u / Math.sqrt(j))) },
  { name: 'Diffusion', s: 20, f: diffusion },
  onRanges(
    'Borehole flow',
    [0.05, 100, 63070, 990, 63.1, 700, 1120, 9855],
    [0.15, 50000, 115600, 1110, 116, 820, 1680, 12045],
    ([rw, r, Tu, Hu, Tl, Hl, L, Kw]) =>
      (2 * Math.PI * Tu * (Hu - Hl)) / (Math.log(r / rw) * (1 + Tu / Tl) + (2 * L * Tu) / (rw * rw * Kw)),
  ),
  onRanges(
    'Wing weight',
    [150, 220, 6, -10, 16, 0.5, 0.08, 2.5, 1700, 0.025],
    [200, 300, 10, 10, 45, 1, 0.18, 6, 2500, 0.08],
    ([area, fuel, aspect, sweep, pressure, taper, thickness, load, gross, paint]) => {
      const cosine = Math.cos((sweep * Math.PI) / 180);
      const shape = (aspect / cosine ** 2) ** 0.6 * taper ** 0.04 * ((100 * thickness) / cosine) ** -0.3;
      return (
        0.036 * area ** 0.758 * fuel ** 0.0035 * shape * pressure ** 0.006 * (load * gross) ** 0.49 +
        area * paint
      );
    },
  ),
];

/** Harder ones: peaked, kinked, singular, or with strong interactions. */
export const OTHER_EXAMPLES: Example[] = [
  { name: 'Genz’s product peak', s: 6, f: (x) => product(x, (u, j) => 1 / (1 + (2 * (u - j / 7)) ** 2)) },
  { name: 'Genz’s corner peak', s: 8, f: (x) => (1 + sum(x, (u, j) => u / (2 * j))) ** -9 },
  { name: 'Sobol’s g function', s: 8, f: (x) => product(x, (u, j) => (Math.abs(4 * u - 2) + j - 1) / j) },
  onRanges(
    'Ishigami',
    [-Math.PI, -Math.PI, -Math.PI],
    [Math.PI, Math.PI, Math.PI],
    ([a, b, c]) => Math.sin(a) * (1 + 0.1 * c ** 4) + 7 * Math.sin(b) ** 2,
  ),
  onRanges(
    'OTL circuit',
    [50, 25, 0.5, 1.2, 0.25, 50],
    [150, 70, 3, 2.5, 1.2, 300],
    ([b1, b2, f, c1, c2, gain]) => {
      const g = gain * (c2 + 9);
      return (((12 * b2) / (b1 + b2) + 0.74) * g + 11.35 * f + (0.74 * f * g) / c1) / (g + f);
    },
  ),
  onRanges(
    'Piston',
    [30, 0.005, 0.002, 1000, 90000, 290, 340],
    [60, 0.02, 0.01, 5000, 110000, 296, 360],
    ([mass, area, initial, spring, pressure, ambient, gas]) => {
      const force = pressure * area + 19.62 * mass - (spring * initial) / area;
      const work = (pressure * initial * ambient) / gas;
      const volume = (area / (2 * spring)) * (Math.sqrt(force ** 2 + 4 * spring * work) - force);
      return 2 * Math.PI * Math.sqrt(mass / (spring + (area ** 2 * work) / volume ** 2));
    },
  ),
  { name: 'Asian option', s: 12, f: asianOption },
  { name: 'Genz’s Gaussian', s: 10, f: (x) => Math.exp(-sum(x, (u, j) => ((u - 0.3) * 3) ** 2 / j ** 2)) },
  { name: 'Genz’s kinked', s: 6, f: (x) => Math.exp(-sum(x, (u, j) => (Math.abs(u - 0.4) * 2) / j)) },
  {
    name: 'Genz’s discontinuous',
    s: 6,
    f: (x) => (x[0] < 0.6 && x[1] < 0.3 ? Math.exp(sum(x, (u) => u / 3)) : 0),
  },
  {
    name: 'Friedman',
    s: 5,
    f: ([a, b, c, d, e]) => 10 * Math.sin(Math.PI * a * b) + 20 * (c - 0.5) ** 2 + 10 * d + 5 * e,
  },
  { name: 'Robot arm', s: 8, f: robotArm },
  { name: 'Keister', s: 6, f: (x) => Math.cos(Math.sqrt(sum(x, (u) => norminv(u) ** 2 / 2))) },
  { name: 'Morokoff and Caflisch', s: 10, f: (x) => product(x, (u) => 1.1 * u ** 0.1) },
  { name: 'Hellekalek', s: 4, f: (x) => product(x, (u) => u * u - 1 / 3) },
];
