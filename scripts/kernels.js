// Writes src/criterion/worst-case/rows/kernels.ts, which is pass.ts and fold.ts in WebAssembly with SIMD. For each α it
// unrolls the automaton's edges into one loop, as text, which wabt assembles. After a change, run `npm run kernels`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import createWabt from 'wabt';

/** Higher orders take the plain pass. 53 digits leave them little to gain over these. */
export const ALPHAS = [2, 3, 4];

const FREE = 1;
const range = (count) => [...Array(count).keys()];
const get = (name) => `(local.get $${name})`;
const set = (name, value) => `(local.set $${name} ${value})`;
const sum = (terms) => terms.reduce((total, term) => `(f64x2.add ${total} ${term})`);
const weighted = (edge, value) => `(f64x2.mul (v128.load offset=${16 * edge} (i32.const 0)) ${value})`;

/** Reads the row for the two syndromes at the address `a`, and for their partners at `b`. */
function pairUpdate({ edges, output }, isOdd) {
  const f = output + 1;
  const sides = [
    ['a', 'b'],
    ['b', 'a'],
  ];
  // An odd row also exchanges the two lanes. They are exchanged as `b` is loaded, and again as it is stored.
  const oriented = (side, name) =>
    isOdd && side === 'b'
      ? `(i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 ${get(name)} ${get(name)})`
      : get(name);
  const address = (side, array) => `(i32.add ${get(side)} ${get(`start${array}`)})`;
  const load = (side, array) =>
    set(side + array, `(v128.load ${address(side, array)})`) +
    set(side + array, oriented(side, side + array));
  const store = (side, array) => `(v128.store ${address(side, array)} ${oriented(side, side + array)})`;
  const both = (action, array) => action('a', array) + action('b', array);

  const gains = (to, other) =>
    edges.flatMap((edge, i) => (edge.to === to ? weighted(i, get(other + edge.from)) : []));
  const update = (to, gainsFrom) => {
    const [a, b] = sides.map(([side, other]) => sum([get(side + to), ...gainsFrom(other)]));
    return `${a} ${b} (local.set $b${to}) (local.set $a${to}) ${both(store, to)}`;
  };
  const nextF = (side) => sum(range(output).map((state) => weighted(state, get(side + state))));

  const inner = range(output).slice(FREE).reverse();
  return [
    both(load, output),
    both(load, f),
    update(output, (other) => [get(other + f)]),
    ...range(output).map((state) => both(load, state)),
    ...inner.map((to) => update(to, (other) => gains(to, other))),
    both((side) => set(side + f, nextF(side))),
    both(store, f),
    set('least', `(f64x2.pmin ${get('least')} (f64x2.pmin ${get(`a${f}`)} ${get(`b${f}`)}))`),
  ].join('\n');
}

/** Visits one member of each pair: the one that is 0 at the leading bit of the shift. Addresses are in bytes. */
const pairLoop = (body) => `
  (loop $pairs
    (local.set $b (i32.xor (local.get $a) (local.get $shift)))
    ${body}
    (local.set $a (i32.and
      (i32.add (i32.or (local.get $a) (local.get $pivot)) (i32.const 16))
      (i32.xor (local.get $pivot) (i32.const -1))))
    (br_if $pairs (i32.lt_u (local.get $a) (local.get $length))))`;

function readFunction(alpha, automaton) {
  const arrays = range(automaton.output + 2);
  const start = (i) => `(i32.add (local.get $first) (i32.mul (local.get $stride) (i32.const ${i})))`;
  return `
    (func (export "read${alpha}")
      (param $first i32) (param $stride i32) (param $length i32) (param $row i32) (result f64)
      (local $a i32) (local $b i32) (local $shift i32) (local $pivot i32) (local $least v128)
      ${arrays.map((i) => `(local $start${i} i32) (local $a${i} v128) (local $b${i} v128)`).join(' ')}
      ${arrays.map((i) => set(`start${i}`, start(i))).join(' ')}
      (local.set $least (v128.const f64x2 inf inf))
      (local.set $shift (i32.shl (i32.shr_u (local.get $row) (i32.const 1)) (i32.const 4)))
      (if (local.get $shift)
        (then (local.set $pivot (i32.shr_u (i32.const 0x80000000) (i32.clz (local.get $shift))))))
      (if (i32.and (local.get $row) (i32.const 1))
        (then ${pairLoop(pairUpdate(automaton, true))})
        (else ${pairLoop(pairUpdate(automaton, false))}))
      (f64.min (f64x2.extract_lane 0 (local.get $least)) (f64x2.extract_lane 1 (local.get $least))))`;
}

/** plainFold of fold.ts. `length` is that of the arrays below. */
function foldFunction() {
  const address = (array) => `(i32.add ${get(array)} ${get('k')})`;
  const halves = (array) =>
    `(v128.load ${address(array)}) (v128.load (i32.add ${address(array)} ${get('length')}))`;
  const times = (factor, value) => `(f64x2.mul (f64x2.splat ${get(factor)}) ${value})`;
  const ahead = times('unit', `(f64x2.pmin ${halves('bestAbove')})`);
  return `
    (func (export "fold")
      (param $fAbove i32) (param $bestAbove i32) (param $f i32) (param $best i32) (param $length i32)
      (param $unit f64) (param $rate f64)
      (local $k i32) (local $sum v128) (local $own v128)
      (loop $candidates
        ${set('sum', `(f64x2.add ${halves('fAbove')})`)}
        ${set('own', times('rate', get('sum')))}
        (v128.store ${address('f')} ${get('sum')})
        (v128.store ${address('best')}
          ${sum([get('own'), `(f64x2.mul ${ahead} ${sum(['(v128.const f64x2 1 1)', get('own')])})`])})
        (local.set $k (i32.add (local.get $k) (i32.const 16)))
        (br_if $candidates (i32.lt_u (local.get $k) (local.get $length)))))`;
}

/** The module in base 64. */
export async function assembleKernels(RowAutomaton) {
  const functions = ALPHAS.map((alpha) => readFunction(alpha, new RowAutomaton(alpha)));
  const text = `(module (import "pass" "memory" (memory 1)) ${functions.join('\n')} ${foldFunction()})`;
  const module = (await createWabt()).parseWat('kernels.wat', text, { simd: true });
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString('base64');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { RowAutomaton } = await import('../dist/lib/criterion/worst-case/rows/row-automaton.js');
  const heading =
    '// Written by scripts/kernels.js, which is its source. A test checks that it is up to date.';
  const code = `export const KERNELS: string =\n  '${await assembleKernels(RowAutomaton)}';`;
  writeFileSync(
    new URL('../src/criterion/worst-case/rows/kernels.ts', import.meta.url),
    `${heading}\n${code}\n`,
  );
}
