// Integrands from practice. None of their integrals comes from a net, so they can judge one.
import { normcdf } from '../formula/normal.ts';
import type { TestFunction } from './test-function.ts';

/** For s = 1, 2, …, by products of Gauss rules in extended precision. More nodes change none of these digits. */
const DIFFUSION_INTEGRALS = [
  0.08471871550914184, 0.08478230060360126, 0.08482785367802405, 0.08484084615596608, 0.08484700926773976,
  0.08484982674263401, 0.08485144940535473,
];

/** With I_k = ∫ t^k/a, the mean of u is I₂ − I₁²/I₀. The midpoint rule for I_k gives the finite elements' value. */
export const DIFFUSION: TestFunction = {
  name: 'Diffusion in a random medium',
  formula: [
    'n = 32',
    't[i] = (i - 1/2)/n',
    'a[i] = 1 + sum((x[j] - 1/2)*(sin(j*pi*t[i])/j^2))',
    'I[k] = sum(i = 1..n, t[i]^k/a[i])/n',
    'I[2] - I[1]^2/I[0]',
  ].join('; '),
  caption:
    'The mean of u, where −(a·u′)′ = 1 on (0, 1) and u = 0 at the ends, by 32 linear finite elements. Each coordinate ' +
    'sets one sine wave in the coefficient a. It is smooth, and later coordinates matter less: higher order rules were made for this.',
  integral: (s) => DIFFUSION_INTEGRALS[s - 1],
};

/** The model and its ranges are those of Harper and Gupta (1983), with every input uniform. */
export const BOREHOLE: TestFunction = {
  name: 'Water flow through a borehole',
  formula: [
    'rw = 0.05 + 0.1*x[1]',
    'r = 100 + 49900*x[2]',
    'Tu = 63070 + 52530*x[3]',
    'Hu = 990 + 120*x[4]',
    'Tl = 63.1 + 52.9*x[5]',
    'Hl = 700 + 120*x[6]',
    'L = 1120 + 560*x[7]',
    'Kw = 9855 + 2190*x[8]',
    '2*pi*Tu*(Hu - Hl)/(log(r/rw)*(1 + Tu/Tl) + 2*L*Tu/(rw^2*Kw))',
  ].join('; '),
  caption:
    'The flow in m³ a year between two aquifers, with eight uncertain inputs. It is smooth, but the inputs do not come ' +
    'in order of importance: x[1] matters most, then x[4], x[6] and x[7], and x[2], x[3] and x[5] hardly at all.',
  dimension: 8,
  // By a product of Gauss rules in extended precision.
  integral: () => 77.65131652052477,
};

const SPOT = 100;
const STRIKE = 100;
const RATE = 0.05;
const VOLATILITY = 0.2;
/** Past this the recursion, whose time grows like s^1.5, would hold the page up. */
const MAX_DATES = 365;

/**
 * The sum of the prices is S₀·R₁·(1 + R₂·(1 + …)), with independent lognormal returns R. The law of the logarithm of
 * the bracket is carried outwards on a grid, where the trapezoid rule is exact to rounding since it is smooth. The
 * mean over R₁ is then Black and Scholes's formula.
 */
function asianPrice(s: number): number {
  const drift = (RATE - VOLATILITY ** 2 / 2) / s;
  const deviation = VOLATILITY / Math.sqrt(s);
  const step = deviation / 2;
  const reach = 9 * deviation;
  let law = [{ logBracket: 0, mass: 1 }];
  for (let date = s; date > 1; date--) {
    const masses = new Map<number, number>();
    for (const { logBracket, mass } of law) {
      const mean = logBracket + drift;
      for (let i = Math.ceil((mean - reach) / step); i * step < mean + reach; i++) {
        masses.set(i, (masses.get(i) ?? 0) + mass * Math.exp(-(((i * step - mean) / deviation) ** 2) / 2));
      }
    }
    const total = [...masses.values()].reduce((sum, mass) => sum + mass);
    law = [...masses]
      .map(([i, mass]) => ({ logBracket: Math.log1p(Math.exp(i * step)), mass: mass / total }))
      .filter(({ mass }) => mass > 1e-20);
  }
  const payoffs = law.map(({ logBracket, mass }) => {
    const spot = (SPOT * Math.exp(logBracket)) / s;
    const lower = (Math.log(spot / STRIKE) + drift) / deviation;
    return mass * (spot * Math.exp(RATE / s) * normcdf(lower + deviation) - STRIKE * normcdf(lower));
  });
  return Math.exp(-RATE) * payoffs.reduce((sum, payoff) => sum + payoff);
}

export const ASIAN_OPTION: TestFunction = {
  name: 'An Asian option',
  formula: [
    `S0 = ${SPOT}`,
    `K = ${STRIKE}`,
    `r = ${RATE}`,
    `sigma = ${VOLATILITY}`,
    'W[i] = sum(k = 1..i, norminv(x[k]))/sqrt(s)',
    'S[i] = S0*exp((r - sigma^2/2)*i/s + sigma*W[i])',
    'exp(-r)*max(sum(S[j])/s - K, 0)',
  ].join('; '),
  caption:
    'The price of a call on the mean of a share’s price at s dates in one year. Higher order gains less here. The payoff ' +
    'has a kink at the strike, and norminv is unbounded at the faces of the cube, so the derivatives that a higher ' +
    'order needs are not there. Expect a rate of N⁻¹ at best, which still beats Monte Carlo.',
  integral: (s) => (s <= MAX_DATES ? asianPrice(s) : undefined),
};
