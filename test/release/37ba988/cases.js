// What record.js asked of release 37ba988: whatever it was the first to offer. Its answers are in files/ and results.json.

const WORST_CASE = 'construct --criterion worst-case --m 6 --s 3';
const EMBEDDED = 'construct --criterion worst-case --m 7 --s 2 --embedded 4';

/** The stored files, as [name, command]. */
export const FILES = [
  ...['json', 'plattice', 'dnet', 'col', 'julia', 'matlab'].map((format) => [
    `worst-case.${format}`,
    `${WORST_CASE} --format ${format}`,
  ]),
  ...['json', 'plattice', 'dnet', 'dnet-components', 'ssj', 'python'].map((format) => [
    `embedded.${format}`,
    `${EMBEDDED} --format ${format}`,
  ]),
  ['embedded-bound.json', 'construct --m 6 --s 3 --alpha 3 --d 3 --order-weights k! --embedded 3'],
  ['sobol.col', 'convert sobol --m 9 --s 2 --format col --max-digits 12'],
  ['gray.csv', 'points sobol --m 5 --s 3 --d 1 --order gray'],
  ['shifted.csv', 'points worst-case.json --randomize shift --seed 4'],
  ['linear.npy', 'points sobol --m 4 --s 2 --d 1 --randomize linear --format npy'],
];

const READABLE = FILES.map(([name]) => name).filter((name) => !/\.(python|julia|matlab)$/.test(name));

/** Command lines, run in files/. */
export const COMMANDS = [
  'construct --criterion worst-case --m 12 --s 20',
  'construct --criterion worst-case --m 9 --s 4 --alpha 3 --d 3 --moduli 3 --refine',
  'construct --criterion worst-case --m 8 --s 5 --d 1 --order-weights k! --no-repeats',
  'evaluate sobol --criterion worst-case --m 12 --s 30',
  'evaluate embedded.json --m 5',
  'evaluate embedded.plattice --m 5',
  'points embedded.json --m 4',
  'points niederreiter --base 3 --m 2 --s 2 --order gray',
  'weights --integrand exp(x[1]/8+x[2]/2+x[3]) --s 3',
  'weights --integrand prod(1+(x[j]-0.5)/j^2) --s 6 --samples 64 --seed 3',
  'integrate sobol --s 2 --integrand exp(x[1]*x[2]) --tolerance 1e-8',
  'integrate embedded.json --integrand exp(x[1]*x[2]) --tolerance 1e-4',
];

const SMOOTH = '1/(1 + sum(x[j]/j^2))';

const RULES = [
  { m: 14, s: 4, embedded: 6, criterion: 'worst-case' },
  { m: 10, s: 3, embedded: 9, criterion: 'worst-case', alpha: 3, d: 3 },
  { m: 15, s: 4, embedded: 5 },
  { m: 7, s: 3, criterion: 'worst-case', alpha: 4, d: 4 },
  { m: 7, s: 3, criterion: 'worst-case', spodWeights: '2^nu/j^2', orderWeights: 'k!' },
  { m: 7, s: 3, criterion: 'worst-case', subsetWeights: '1:1 2:0.5 1,3:0.25' },
];

/** Smooth integrands only: on others the release could stop too early. */
const TOLERANCES = [
  { integrand: SMOOTH, tolerance: 1e-7 },
  { integrand: SMOOTH, tolerance: 1e-6, replications: 16, seed: 7 },
  { integrand: 'exp(sum(x[j]/j))', tolerance: 1e-4, replications: 8, seed: 2 },
  { integrand: 'cos(sum(x[j]))', tolerance: 1e-5, randomize: 'scramble' },
  { integrand: 'prod(1 + (x[j] - 0.5)/j)', tolerance: 1e-5, randomize: 'linear', d: 1 },
  { integrand: 'exp(-sum((x[j] - 0.3)^2))', tolerance: 1e-12, m: 8 },
];

const FORMULAS = [
  'sigma = 0.2; z[k] = norminv(x[k]); exp(sigma*(z[1] + z[2]))',
  'sum(i = 1..s, sum(k = i+1..s, x[i]*x[k]))',
  '\\sum_{i=1}^{s} \\prod_{k=1}^{i} x_k',
  '\\sin(2\\pi x_1) x_{s-1} + x_1',
  'np.sum(x**2) + norm.ppf(x[1])',
  '@(x) x(1).*x(2)',
  '2πx₁ + x1*x2',
  'erf(x[1]) + erfc(x[2]) + erfinv(x[3]) + normcdf(x[1])',
];

const WEIGHTS = [
  '1/np.arange(1, s + 1)**2',
  '1./(1:s).^3',
  '\\frac{1}{j^2 + 1}',
  '=1/POWER(j;4)',
  'array([1.  , 0.25, 0.5])',
  '[1] 1.00 0.25 0.75',
  '1\t0,5\t0,125',
];

/** Small files of our own in the layouts of other tools, as [text, options]. */
const FOREIGN_FILES = {
  'direction numbers': ['d s a m_i\n2 1 0 1\n3 2 1 1 3\n4 3 1 1 3 1\n'],
  'LDData sobol': ['# sobol\n1\n1 3\n1 3 1\n'],
  'LDData dnetup': ['# dnetup\n2\n2\n4\n2\n1 2\n1 3\n'],
  'LatNet outputMachine': [
    '2\n2\n4\n2\n2\nPolynomial  // method\n1 1 1\n1\n0 1\n// first\n0 1\n1 1\n// second\n1 1\n1 0\n0.1\n0.01\n',
  ],
  'LatNet coefficients': [
    '# Parameters for a polynomial lattice rule in base 2\n2\n4\n1 1 0 0 1\n1\n0 0 1 1',
  ],
  'LatNet random': ['1\n2\n2\n2 1\n3 1\n3 1\n'],
  'SSJ in base 3': ['3\n2\n2\n9\n2\n// dim = 1\n1 0\n0 1\n// dim = 2\n1 0\n1 1\n'],
  'rows of digits': ['0 0 1\n0 1 0\n1 0 0\n\n1 1 1\n0 1 1\n0 0 1\n', { base: 3 }],
  'interlaced matrices': ['# dnet\n2\n1\n4\n4\n12 7\n', { interlacedBy: 2 }],
  'points in columns': ['0 0.5 0.25 0.75\n0 0.5 0.75 0.25\n', { pointsIn: 'columns' }],
  'points from pandas': [',0,1\n0,0.0,0.0\n1,0.5,0.5\n2,0.25,0.75\n3,0.75,0.25\n'],
};

const quiet = { onWarning() {} };
const casesFor = (items, name, call) =>
  Object.fromEntries(items.map((item) => [name(item), (library, file) => call(library, item, file)]));

/** Calls of the library. `file(name)` gives the bytes of a stored file. */
export const CALLS = {
  exports: (library) => Object.fromEntries(Object.keys(library).map((name) => [name, typeof library[name]])),
  ...casesFor(
    RULES,
    (settings) => `construct ${JSON.stringify(settings)}`,
    ({ construct }, settings) => construct(settings),
  ),
  'fitted weights, and the level at which their rule meets a tolerance'({
    construct,
    fitWeights,
    integrate,
  }) {
    const fit = fitWeights({ integrand: SMOOTH, s: 4 });
    const rule = construct({ m: 14, s: 4, embedded: 6, criterion: 'worst-case', weights: fit.weights });
    return { fit, answer: integrate(rule, { integrand: SMOOTH, tolerance: 1e-7 }) };
  },
  'weights fitted to a function': ({ fitWeights }) =>
    fitWeights({ integrand: (x) => Math.exp(x[0] * x[2]) + x[1], s: 3, samples: 256, seed: 5 }),
  async 'a function to a tolerance, level by level'({ integrate, standardNet }) {
    const levels = [];
    const options = { integrand: (x) => Math.exp(x[0] * x[1]), tolerance: 1e-7 };
    integrate(await standardNet('sobol', { s: 2 }), options, { onLevel: (level) => levels.push(level) });
    return levels;
  },
  'a tolerance in base 3': async ({ integrate, standardNet }) =>
    integrate(await standardNet('niederreiter', { base: 3, s: 2 }), { integrand: SMOOTH, tolerance: 1e-6 }),
  ...casesFor(
    TOLERANCES,
    (options) => `integrate ${JSON.stringify(options)}`,
    async ({ integrate, standardNet }, { d, ...options }) =>
      integrate(await standardNet('sobol', { s: 4, d }), options, quiet),
  ),
  ...casesFor(
    FORMULAS,
    (integrand) => `the integrand ${integrand}`,
    ({ construct, integrate }, integrand) =>
      integrate(construct({ m: 5, s: 3 }), { integrand, replications: 3 }, quiet),
  ),
  ...casesFor(
    WEIGHTS,
    (weights) => `the weights ${weights}`,
    ({ construct }, weights) => construct({ m: 5, s: 3, weights }).bound,
  ),
  ...casesFor(
    Object.keys(FOREIGN_FILES),
    (name) => `read ${name}`,
    ({ points, read }, name) => {
      const net = read(...FOREIGN_FILES[name]);
      return { base: net.base, m: net.m, s: net.s, d: net.d, points: points(net, { m: 2 }, quiet) };
    },
  ),
  ...casesFor(
    READABLE,
    (name) => `read ${name}`,
    ({ evaluate, points, read }, name, file) => {
      const { format, ...net } = read(file(name), { name });
      const seeded = points(net, { randomize: 'shift', seed: 5, start: 8, count: 2 }, quiet);
      return { isNamed: Boolean(format), net, bound: evaluate(net, {}, quiet), seeded };
    },
  ),
};
