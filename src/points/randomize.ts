import { below, derive } from './hash.ts';
import { interlace } from '../nets/interlace.ts';
import { columnsOf, createNet, project, type DigitalNet } from '../nets/net.ts';

export const RANDOMIZATIONS = ['none', 'shift', 'scramble', 'linear'] as const;

/**
 * `shift` is a digital shift over all digits. `scramble` is Owen's nested uniform scrambling. `linear` is a linear
 * matrix scramble, then a shift. Scrambles act on the components, before interlacing.
 */
export type Randomization = (typeof RANDOMIZATIONS)[number];

/** One coordinate's digits: shift + Σ_c n_c·columns[c], then scrambled if there are keys for it. */
export interface RandomizedCoordinate {
  base: number;
  columns: Uint8Array[];
  shift: Uint8Array;
  /** For Owen's scrambling: a key for each component, and the number of digits past which all points have zeros. */
  nested?: { keys: number[]; depth: number };
}

/** Each matrix times a random lower triangular one with a non-zero diagonal, which extends it to `rows` digits. */
function scrambleLinearly(net: DigitalNet, rows: number, keys: number[]): DigitalNet {
  const { base } = net;
  return createNet({ ...net, rows }, (i, columns) => {
    const source = columnsOf(net, i);
    for (let a = 0; a < rows; a++) {
      const rowKey = derive(keys[i], a);
      for (let t = 0; t <= a && t < net.rows; t++) {
        const factor = t === a ? 1 + below(derive(rowKey, t), base - 1) : below(derive(rowKey, t), base);
        if (factor === 0) continue;
        for (let c = 0; c < net.m; c++) columns[c][a] = (columns[c][a] + factor * source[c][t]) % base;
      }
    }
  });
}

/** The first `digits` digits of coordinate j, randomized. They depend on the key and j alone, not on s. */
export function randomizeCoordinate(
  net: DigitalNet,
  j: number,
  digits: number,
  kind: Randomization,
  key: number,
): RandomizedCoordinate {
  const { base, d } = net;
  const coordinateKey = derive(key, j);
  const keys = Array.from({ length: d }, (_, r) => derive(coordinateKey, -1 - r));
  const plain = project(net, [j]);
  const components = kind === 'linear' ? scrambleLinearly(plain, Math.ceil(digits / d), keys) : plain;
  const shift = new Uint8Array(digits);
  if (kind === 'shift' || kind === 'linear')
    for (let t = 0; t < digits; t++) shift[t] = below(derive(coordinateKey, t), base);
  const nested = kind === 'scramble' ? { keys, depth: Math.min(digits, d * net.rows) } : undefined;
  return { base, columns: columnsOf(interlace(components, digits), 0), shift, nested };
}
