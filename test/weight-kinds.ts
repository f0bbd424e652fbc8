const factorial = (k) => (k < 2 ? 1 : k * factorial(k - 1));

/** Each kind of weights in three dimensions, from three numbers: as settings, and as γ_u for the oracles. */
export const WEIGHT_KINDS = {
  product: (w) => [{ weights: w }, (u) => u.reduce((x, j) => x * w[j - 1], 1)],
  pod: (w) => [
    { weights: w, orderWeights: 'k!' },
    (u) => u.reduce((x, j) => x * w[j - 1], factorial(u.length)),
  ],
  spod: (w, alpha) => {
    const sum = (u, order) =>
      u.length === 0
        ? factorial(order)
        : Array.from(
            { length: alpha },
            (_, i) => (w[0] / u[0]) ** (i + 1) * sum(u.slice(1), order + i + 1),
          ).reduce((x, y) => x + y);
    return [{ spodWeights: `(${w[0]}/j)^nu`, orderWeights: 'k!' }, (u) => sum(u, 0)];
  },
  subsets: (w) => {
    const listed = { 1: w[0], 2: w[1], 3: w[2], '1,3': w[1], '1,2,3': w[0] };
    return [
      {
        subsetWeights: Object.entries(listed)
          .map(([u, weight]) => `${u}:${weight}`)
          .join(' '),
      },
      (u) => listed[String(u)] ?? 0,
    ];
  },
};
