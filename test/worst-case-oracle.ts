// e² from its definition, in BigInt fixed point: the mean over the points z of Σ_u γ_u·Π_j E K(x, x ⊕ z_j), with x
// uniform. It uses no Walsh coefficient and no dual net, and shares no code with the library.
//
// K is a polynomial in x, y and |x − y|, so moments suffice. The digits of x and y = x ⊕ z are independent from place
// to place, so moment generating functions multiply. A digit of z is 0, 1, or RANDOM, which is either.

export const RANDOM = 0.5;

const BITS = 1000n;
const ONE = 1n << BITS;
const times = (x, y) => (x * y) >> BITS;
const fixed = (x) => BigInt(x * 2 ** 300) << (BITS - 300n);
export const toNumber = (x) => Number(x >> 100n) / 2 ** 900;

const range = (n) => [...Array(n).keys()];
const sum = (values) => values.reduce((x, y) => x + y, 0n);
const FACTORIALS = range(19).map((n) => range(n).reduce((x, i) => x * BigInt(i + 1), 1n));
const choose = (n, k) => FACTORIALS[n] / FACTORIALS[k] / FACTORIALS[n - k];

const BERNOULLI = [ONE];
for (let n = 1; n <= 16; n++) {
  BERNOULLI.push(-sum(range(n).map((k) => choose(n + 1, k) * BERNOULLI[k])) / BigInt(n + 1));
}

/** The coefficient of t^p in B_n(t + ½)/n!. B_k(½) is (2^(1−k) − 1)·B_k. */
const centred = (n, p) =>
  (choose(n, p) * (((2n * BERNOULLI[n - p]) >> BigInt(n - p)) - BERNOULLI[n - p])) / FACTORIALS[n];

/** Where x and y agree from place `first` on, both end in one uniform variable on ±2^−first. */
function agreeingMoments(alpha, first) {
  const uniform = (n) => (n % 2 ? 0n : (ONE >> BigInt(first * n)) / BigInt(n + 1));
  const zero = range(2 * alpha + 1).map((n) => (n ? 0n : ONE));
  return {
    joint: range(alpha + 1).map((p) => range(alpha + 1).map((q) => uniform(p + q))),
    signed: zero,
    absolute: zero,
  };
}

/** The moments of the digits from `place` on: of the centred pair (x, y), of x − y, and of |x − y|. */
function withDigit({ joint, signed, absolute }, place, digit) {
  const halves = BigInt(2 * digit);
  const mix = (agreeing, differing) => ((2n - halves) * agreeing + halves * differing) / 2n;
  // The digit moves x by ±2^−(place+1), and y by the same or by the opposite.
  const moved = (p, q, sign) => {
    let total = 0n;
    for (let i = 0; i <= p; i++) {
      for (let j = i % 2; j <= q; j += 2) {
        const term = (choose(p, i) * choose(q, j) * joint[p - i][q - j]) >> BigInt((place + 1) * (i + j));
        total += j % 2 ? sign * term : term;
      }
    }
    return total;
  };
  // A difference here outweighs all later ones, and so fixes the sign of x − y.
  const apart = signed.map((_, n) =>
    sum(range(n + 1).map((i) => (choose(n, i) * signed[n - i]) >> BigInt(place * i))),
  );
  return {
    joint: joint.map((row, p) => row.map((_, q) => mix(moved(p, q, 1n), moved(p, q, -1n)))),
    signed: signed.map((moment, n) => mix(moment, n % 2 ? 0n : apart[n])),
    absolute: absolute.map((moment, n) => mix(moment, apart[n])),
  };
}

function kernelMean(alpha, { joint, absolute }) {
  let total = 0n;
  for (let tau = 1; tau <= alpha; tau++) {
    for (const p of range(tau + 1)) {
      for (const q of range(tau + 1)) total += times(times(centred(tau, p), centred(tau, q)), joint[p][q]);
    }
  }
  const n = 2 * alpha;
  const distance = sum(range(n + 1).map((p) => choose(n, p) * times(BERNOULLI[n - p], absolute[p])));
  return total + (alpha % 2 ? distance : -distance) / FACTORIALS[n];
}

/** A missing component is random for this many places past the others. What that leaves out weighs 4^−40 of the rest. */
const EXTRA_PLACES = 40;

/** Digit strings that end alike share their moments. */
const endings = new Map();

/** E K(x, x ⊕ z) for a coordinate with these components. Missing ones are random, which is Remark 1's partial sum. */
export function coordinateTerm(alpha, d, components) {
  const places = d * components[0].length + (components.length < d ? EXTRA_PLACES : 0);
  const key = `${alpha} ${places}`;
  if (!endings.has(key)) endings.set(key, { moments: agreeingMoments(alpha, places + 1) });
  let node = endings.get(key);
  for (let t = places - 1; t >= 0; t--) {
    const digit = components[t % d] ? (components[t % d][Math.floor(t / d)] ?? 0) : RANDOM;
    node = node[digit] ??= { moments: withDigit(node.moments, t + 1, digit) };
  }
  return (node.mean ??= kernelMean(alpha, node.moments));
}

/** `components` has the digits of every point of each component. `gamma` takes the coordinates of u, from 1. */
export function exactSquaredError({ alpha, d }, components, gamma) {
  const s = Math.ceil(components.length / d);
  const digitsAt = (n, j) => components.slice(j * d, j * d + d).map((points) => points[n]);
  const terms = components[0].map((_, n) => range(s).map((j) => coordinateTerm(alpha, d, digitsAt(n, j))));
  let total = 0n;
  for (let mask = 1; mask < 2 ** s; mask++) {
    const u = range(s).filter((j) => mask & (1 << j));
    const weight = fixed(gamma(u.map((j) => j + 1)));
    for (const point of terms) total += u.reduce((x, j) => times(x, point[j]), weight);
  }
  return total / BigInt(terms.length);
}
