// The pass in WebAssembly, two syndromes at a time. It does the arithmetic of the plain pass in the same order, and so
// gives the same bytes. scripts/kernels.js writes the module.
import { KERNELS } from './kernels.ts';
import type { Pass } from './pass.ts';
import type { RowAutomaton } from './row-automaton.ts';

/** Its arguments are named in scripts/kernels.js. Addresses and lengths are in bytes. */
type Kernel = (...args: number[]) => number;

/** As much of WebAssembly as is used. The library is compiled without the DOM's types, which declare it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Record<string, Kernel> };
};
declare function atob(text: string): string;

const PAGE_BYTES = 2 ** 16;

/** Arrays that start a power of two apart would compete for the same lines of the cache. */
const PADDING_BYTES = 576;

let compiled: object | undefined;

/** Nothing, if this engine has no SIMD, may not compile it, or has no room for its memory. */
function instantiate(bytes: number): { buffer: ArrayBuffer; kernels: Record<string, Kernel> } | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNELS), (letter) => letter.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return {
      buffer: memory.buffer,
      kernels: new WebAssembly.Instance(compiled, { pass: { memory } }).exports,
    };
  } catch {
    return undefined;
  }
}

export function simdPass(
  alpha: number,
  { edges, output }: RowAutomaton,
  size: number,
  spareCount = 0,
): Pass | undefined {
  // The memory starts with the weight of each edge, twice over. The arrays follow.
  const first = 64 * edges.length;
  const stride = 8 * size + PADDING_BYTES;
  const count = output + 2 + spareCount;
  const instance = instantiate(first + count * stride);
  const kernel = instance?.kernels[`read${alpha}`];
  if (!kernel) return undefined;
  const { buffer, kernels } = instance;
  const all = Array.from({ length: count }, (_, i) => new Float64Array(buffer, first + i * stride, size));
  const lanes = new Float64Array(buffer, 0, 2 * edges.length);
  return {
    arrays: all.slice(0, output + 2),
    spare: all.slice(output + 2),
    fold(above, below) {
      const addresses = [above.f, above.best, below.f, below.best].map((array) => array.byteOffset);
      kernels.fold(...addresses, below.f.byteLength, above.unit, below.rate);
    },
    read(row, weights, yields) {
      for (let i = 0; i < edges.length; i++) {
        lanes[2 * i] = i < output ? yields[i] : weights[i];
        lanes[2 * i + 1] = lanes[2 * i];
      }
      return kernel(first, stride, 8 * size, row);
    },
  };
}
