// The paper, written the slow and obvious way, in 700-bit fixed point. It shares no code with the library.

const BITS = 700n;
const ONE = 1n << BITS;
const times = (x, y) => (x * y) >> BITS;
const fixed = (x) => BigInt(x * 2 ** 200) << (BITS - 200n);
export const toNumber = (x) => Number(x >> 200n) / 2 ** 500;

const coefficients = (b, n, length) => Array.from({ length }, (_, i) => Math.floor(n / b ** i) % b);

/** The digits of v_m(n·q/p) for every n, by long division of n·q·x^m by a monic p. */
export function latticeComponent(b, m, modulus, q) {
  const p = coefficients(b, modulus, m + 1);
  return Array.from({ length: b ** m }, (_, n) => {
    const rest = new Array(3 * m).fill(0);
    coefficients(b, n, m).forEach((u, i) =>
      coefficients(b, q, m).forEach((v, j) => (rest[i + j + m] += u * v)),
    );
    const quotient = [];
    for (let top = 3 * m - 1; top >= m; top--) {
      const factor = ((rest[top] % b) + b) % b;
      quotient.push(factor);
      p.forEach((c, i) => (rest[top - m + i] -= factor * c));
    }
    return quotient.slice(-m);
  });
}

/** The digits of every point of each component of a net, as matrix times vector. */
export function netComponents({ base, m, s, d, rows, entries }) {
  return Array.from({ length: s * d }, (_, i) =>
    Array.from({ length: base ** m }, (_, n) =>
      Array.from(
        { length: rows },
        (_, a) =>
          coefficients(base, n, m).reduce(
            (sum, digit, c) => sum + digit * entries[(i * m + c) * rows + a],
            0,
          ) % base,
      ),
    ),
  );
}

export function walshBound(b, alpha) {
  const sine = 2 * Math.sin(Math.PI / b);
  const growth = 1 + 1 / b + 1 / (b * (b + 1));
  const C = (tau) => (tau === 1 ? 1 / sine : growth ** (tau - 2) / sine ** tau);
  const tilde = (2 * growth ** (2 * alpha - 2)) / sine ** (2 * alpha);
  const values = Array.from({ length: alpha }, (_, i) => {
    let sum = tilde * b ** (-2 * (alpha - i - 1));
    for (let tau = i + 1; tau <= alpha; tau++) sum += C(tau) ** 2 * b ** (-2 * (tau - i - 1));
    return sum;
  });
  return Math.max(...values);
}

function chi(base, alpha, mu, digits) {
  const b = BigInt(base);
  const first = digits.findIndex(Boolean) + 1;
  const power = b ** BigInt(2 * mu);
  const term = first === 0 ? 0n : (ONE * (power - 1n)) / b ** BigInt((2 * mu - 1) * first);
  return ((b - 1n) * ONE - term) / (b ** BigInt(alpha) * (power - b));
}

/** For each point, D̃·(Π(1 + χ) − 1) of each coordinate. The last coordinate may be incomplete, as in Remark 1. */
function coordinateTerms({ base, alpha, d }, components) {
  const D = fixed(walshBound(base, alpha)) * BigInt(base) ** BigInt((2 * d - 1) * alpha);
  return components[0].map((_, n) =>
    Array.from({ length: Math.ceil(components.length / d) }, (_, j) => {
      const product = components
        .slice(j * d, j * d + d)
        .reduce((x, y) => times(x, ONE + chi(base, alpha, Math.min(alpha, d), y[n])), ONE);
      return times(D, product - ONE);
    }),
  );
}

/** Corollary 1, part 1. `gamma` takes the coordinates of u, from 1. */
export function exactBound(settings, components, gamma) {
  const terms = coordinateTerms(settings, components);
  let total = 0n;
  for (let mask = 1; mask < 2 ** terms[0].length; mask++) {
    const u = terms[0].map((_, j) => j + 1).filter((j) => mask & (1 << (j - 1)));
    for (const point of terms) total += u.reduce((x, j) => times(x, point[j - 1]), fixed(gamma(u)));
  }
  return total / BigInt(terms.length);
}

/** Corollary 1 for POD weights, order by order, so that s can be large. `ratio(k)` is Γ_k/Γ_{k−1}. */
export function exactPodBound(settings, components, gamma, ratio) {
  const terms = coordinateTerms(settings, components);
  const [factors, ratios] = [gamma, ratio].map((f) => terms[0].map((_, i) => fixed(f(i + 1))));
  let total = 0n;
  for (const point of terms) {
    const orders = [ONE];
    point.forEach((term, j) => {
      const x = times(term, factors[j]);
      for (let k = orders.length; k >= 1; k--)
        orders[k] = (orders[k] ?? 0n) + times(times(orders[k - 1], x), ratios[k - 1]);
    });
    total += orders.reduce((x, y) => x + y) - ONE;
  }
  return total / BigInt(terms.length);
}

/** Corollary 1, part 2. */
export function exactProductBound(settings, components, gamma) {
  const terms = coordinateTerms(settings, components);
  const products = terms.map((point) =>
    point.reduce((x, term, j) => times(x, ONE + times(term, fixed(gamma(j + 1)))), ONE),
  );
  return products.reduce((x, y) => x + y) / BigInt(terms.length) - ONE;
}
