// Families of integrands with known integrals, on which an interval can be caught out.
import { erf, normcdf, norminv } from '../src/formula/normal.ts';
import type { IntegrandFunction } from '../src/integration/integrand.ts';

export interface Member {
  s: number;
  integrand: string | IntegrandFunction;
  exact: number;
  /** Tolerances are drawn from this up to 30 times as much. */
  tolerance: number;
}

export interface Family {
  name: string;
  /** Whether a run may rightly end with a warning. */
  isHard?: boolean;
  /** The member for two numbers in (0, 1), which say where the feature lies and how strong it is. */
  member(u: number, v: number): Member;
}

const { E, exp, PI, sqrt } = Math;

const within = (u: number, low: number, high: number): number => low + u * (high - low);

/** ∫ exp(−a²·(x − c)²) over [0, 1]. */
const bell = (a: number, c: number): number => (sqrt(PI) / (2 * a)) * (erf(a * (1 - c)) + erf(a * c));

export const FAMILIES: Family[] = [
  {
    name: 'Smooth',
    member: (u) => ({
      s: 2,
      integrand: (x) => exp((1 + u) * x[0] + x[1]),
      exact: ((exp(1 + u) - 1) / (1 + u)) * (E - 1),
      tolerance: 1e-5,
    }),
  },
  {
    name: 'A smooth peak',
    member: (u, v) => ({
      s: 2,
      integrand: (x) => exp(-100 * ((x[0] - u) ** 2 + (x[1] - v) ** 2)),
      exact: bell(10, u) * bell(10, v),
      tolerance: 3e-5,
    }),
  },
  {
    name: 'A kink',
    member: (u) => ({
      s: 1,
      integrand: (x) => Math.abs(x[0] - u),
      exact: u * u - u + 1 / 2,
      tolerance: 1e-6,
    }),
  },
  {
    name: 'A steep ramp',
    member(u, v) {
      const place = within(u, 0.1, 0.9);
      const steepness = 10 ** within(v, 2.5, 5);
      const integrand = (x: Float64Array): number => Math.tanh(steepness * (x[0] - place)) / 2;
      return { s: 1, integrand, exact: 1 / 2 - place, tolerance: 1e-4 };
    },
  },
  { name: 'A step', member: (u) => ({ s: 1, integrand: (x) => x[0] < u, exact: u, tolerance: 1e-4 }) },
  {
    name: 'A jump times a smooth part, as a formula',
    member: (u) => ({ s: 1, integrand: `exp(x[1])*(x[1] < ${u})`, exact: exp(u) - 1, tolerance: 1e-4 }),
  },
  {
    name: 'A small jump on a smooth function, s = 3',
    member(u, v) {
      const height = 10 ** (-3 * v);
      return {
        s: 3,
        integrand: (x) => exp(x[0] + x[1] / 2) + x[2] + (x[1] < u ? height : 0),
        exact: (E - 1) * 2 * (sqrt(E) - 1) + 1 / 2 + height * u,
        tolerance: 1e-4 * sqrt(height),
      };
    },
  },
  {
    name: 'A corner cut out',
    member: (u, v) => ({
      s: 2,
      integrand: (x) => (x[0] < u && x[1] < v ? exp(x[0] + x[1]) : 0),
      exact: (exp(u) - 1) * (exp(v) - 1),
      tolerance: 5e-4,
    }),
  },
  {
    name: 'An oblique jump',
    member: (u) => ({ s: 2, integrand: (x) => x[0] + x[1] < u, exact: (u * u) / 2, tolerance: 2e-3 }),
  },
  {
    name: 'A slab',
    member(u, v) {
      const from = within(u, 0, 0.8);
      const to = from + within(v, 0.02, 0.2);
      return {
        s: 1,
        integrand: (x) => exp(x[0]) + Number(from < x[0] && x[0] < to),
        exact: E - 1 + to - from,
        tolerance: 2e-4,
      };
    },
  },
  {
    name: 'A staircase',
    member(u) {
      const top = within(u, 3, 12);
      const whole = Math.floor(top);
      return {
        s: 1,
        integrand: (x) => Math.floor(top * x[0]) + x[0] * x[0],
        exact: whole - (whole * (whole + 1)) / (2 * top) + 1 / 3,
        tolerance: 1e-3,
      };
    },
  },
  {
    name: 'A rare payoff',
    isHard: true,
    member(u) {
      const strike = within(u, 160, 220);
      const d = (Math.log(100 / strike) + 0.03) / 0.2;
      const exact = 100 * exp(0.05) * normcdf(d + 0.2) - strike * normcdf(d);
      return {
        s: 1,
        integrand: (x) => Math.max(100 * exp(0.03 + 0.2 * norminv(x[0])) - strike, 0),
        exact,
        tolerance: 2e-3,
      };
    },
  },
  {
    name: 'A rare event',
    isHard: true,
    member(u) {
      const level = within(u, 3.5, 5.5);
      const exact = normcdf(-level / sqrt(2));
      return { s: 2, integrand: (x) => norminv(x[0]) + norminv(x[1]) > level, exact, tolerance: exact / 5 };
    },
  },
  {
    name: 'A lognormal tail',
    isHard: true,
    member(u) {
      const sigma = within(u, 1, 2.5);
      const exact = exp(sigma ** 2 / 2);
      return { s: 1, integrand: (x) => exp(sigma * norminv(x[0])), exact, tolerance: exact / 100 };
    },
  },
  {
    name: 'A power, x^−0.3 to x^−0.95',
    isHard: true,
    member(u) {
      const power = within(u, 0.3, 0.95);
      return {
        s: 1,
        integrand: (x) => x[0] ** -power,
        exact: 1 / (1 - power),
        tolerance: 0.02 / (1 - power),
      };
    },
  },
  {
    name: 'No integral: a pole at a face, or inside',
    isHard: true,
    member(u, v) {
      const pole = v < 1 / 2 ? 0 : u;
      return { s: 1, integrand: (x) => 1 / Math.abs(x[0] - pole), exact: Infinity, tolerance: 1 };
    },
  },
];
