// What test/release/record.js asked of release 03d00c2. Its answers are in files/ and results.json.

const SOURCES = {
  rule: 'construct --m 6 --s 3',
  pod: 'construct --m 5 --s 4 --alpha 3 --d 3 --order-weights k! --weights j^-3 --moduli 3 --refine',
  base3: 'construct --base 3 --m 3 --s 2 --weights 1,0.5',
  sobol: 'convert sobol --m 7 --s 3 --alpha 3 --weights 0.9^j',
  niederreiter: 'convert niederreiter --base 5 --m 2 --s 2',
};
const BINARY_FORMATS = ['json', 'plattice', 'dnet', 'dnet-components', 'ssj', 'python'];

/** The stored files, as [name, command]: each source in every format that can hold it. */
export const FILES = [
  ...Object.entries(SOURCES).flatMap(([source, command]) =>
    BINARY_FORMATS.filter((format) => format !== 'plattice' || command.startsWith('construct'))
      .filter((format) => format !== 'ssj' || !command.includes('--base'))
      .filter((format) => format !== 'python' || source === 'rule')
      .map((format) => [`${source}.${format}`, `${command} --format ${format}`]),
  ),
  ['spod.json', 'construct --m 5 --s 3 --spod-weights 2^nu/j^2 --order-weights k! --no-repeats'],
  ['subsets.json', 'construct --m 5 --s 3 --subset-weights 1:1;2:0.5;1,3:0.25 --criterion scrambled'],
  ['digits.json', 'convert rule.json --digits 9'],
];

const READABLE = FILES.map(([name]) => name).filter((name) => !name.endsWith('.python'));

/** Command lines, run in files/. */
export const COMMANDS = [
  'construct',
  'construct --m 1 --s 2',
  'construct --m 14 --s 30',
  'construct --m 16 --s 4 --weights 1',
  'construct --m 9 --s 120 --weights 1',
  'construct --m 8 --s 6 --alpha 4 --d 4',
  'construct --m 8 --s 6 --alpha 2 --d 1 --method fft',
  'construct --m 8 --s 4 --modulus x^8+x^4+x^3+x^2+1 --criterion walsh',
  'construct --m 8 --s 4 --criterion walsh-positional --refine',
  'construct --m 9 --s 60 --order-weights k!',
  'construct --m 7 --s 5 --weights 1;0,5;0,25;0;0,1 --moduli 5',
  'construct --base 7 --m 3 --s 4 --no-repeats',
  'construct --m 14 --s 2 --d 4 --format dnet --max-digits 63',
  'evaluate sobol --m 12 --s 300',
  'evaluate sobol-2003 --m 15 --s 1',
  'evaluate niederreiter --base 3 --m 6 --s 4 --alpha 3 --d 3',
  'evaluate rule.json --m 4 --s 2 --weights 1/j',
  'evaluate rule.plattice --d 3 --alpha 3 --criterion walsh',
  'points sobol --m 4 --s 3',
  'points sobol --m 32 --s 2 --d 1 --start 4000000000 --count 4',
  'points rule.json --m 4 --digits 3',
  ...['shift', 'scramble', 'linear'].flatMap((kind) => [
    `points rule.json --randomize ${kind} --seed 7 --start 30 --count 4`,
    `points base3.json --randomize ${kind} --start 5 --count 4`,
    `integrate sobol --m 8 --s 3 --randomize ${kind} --seed 3 --replications 5`,
  ]),
  'integrate rule.json',
  'integrate pod.json --randomize none --integrand prod(1+(x[j]-0.5)/j^2)',
  'integrate base3.dnet --integrand abs(x[1]-x[2])*(x[1]<0.3)+sqrt(x[2]) --replications 2',
  'convert sobol.dnet-components --format ssj --s 2',
];

/** Calls of the library. `file(name)` gives the bytes of a stored file. */
export const CALLS = {
  exports: (library) => Object.fromEntries(Object.keys(library).map((name) => [name, typeof library[name]])),
  'construct from numbers': ({ construct }) =>
    construct({ m: 7, s: 3, weights: [1, 0.5, 0.125], modulus: 137, moduli: 2 }),
  'construct from text': ({ construct }) => construct({ m: '6', s: '3', d: '3', refine: 'on' }),
  standardNet: async ({ standardNet }) => standardNet('sobol', { m: 3, s: 2 }),
  'evaluate a rule': ({ construct, evaluate }) => evaluate(construct({ m: 8 }), { alpha: 3, weights: 0.5 }),
  'evaluate a standard net': async ({ evaluate, standardNet }) =>
    evaluate(await standardNet('niederreiter', { m: 9, s: 4 }), { orderWeights: [1, 2, 6, 24] }),
  'seeded points': ({ construct, points }) =>
    points(construct({ m: 20, s: 1, d: 3 }), { randomize: 'scramble', seed: 2 ** 40, start: 999, count: 6 }),
  'points into an array': ({ construct, points }) =>
    points(construct({ m: 2, s: 2 }), { randomize: 'shift', out: new Float64Array(12) }),
  integrate: ({ construct, integrate }) =>
    integrate(construct({ m: 9, s: 4 }), { integrand: 'sum(x[j]^2/j)', seed: 11, replications: 8 }),
  'a bare matrix': ({ points, read }) => points(read('1 2 4\n1 3 5\n', { bitOrder: 'lsb' })),
  'an error': ({ construct, InputError }) => {
    try {
      return construct({ m: 4, modulus: 17 });
    } catch (error) {
      return { isInputError: error instanceof InputError, name: error.name, field: error.field };
    }
  },
  ...Object.fromEntries(
    READABLE.map((name) => [
      `read ${name}`,
      ({ evaluate, points, read }, file) => {
        const net = read(file(name));
        const seeded = points(net, { randomize: 'linear', seed: 5, start: 9, count: 2 });
        return { net, bound: evaluate(net), seeded };
      },
    ]),
  ),
};

/** A result as JSON can hold it. Warnings keep their codes, which are stable, and lose their wording. */
export function plainData(result) {
  const simplify = (key, value) => {
    if (key === 'warnings') return Object.fromEntries(value.map(({ code }) => [code, true]));
    if (typeof value === 'bigint') return `${value}n`;
    if (value instanceof Uint8Array) return value.join('');
    return value instanceof Float64Array ? [...value] : value;
  };
  return JSON.parse(JSON.stringify(result, simplify));
}
