import { grouped, InputError } from '../errors.ts';
import FIRST_TABLE from '../tables/joe-kuo-2008-256.ts';
import { createNet, type DigitalNet, type Sizes } from './net.ts';

/** One dimension's primitive polynomial, as its value at 2, and its first direction numbers m₁, m₂, … */
export interface Directions {
  polynomial: number;
  initial: number[];
}

export const SOBOL_MAX_M = 32;

/**
 * The tables, each up to a dimension, so that a page loads only those it needs. They have one line for each
 * dimension from 2: the polynomial and then m₁, m₂, …, in base 36.
 */
const TABLES = {
  2008: [
    { upTo: 256, load: () => Promise.resolve({ default: FIRST_TABLE }) },
    { upTo: 4096, load: () => import('../tables/joe-kuo-2008-4096.ts') },
    { upTo: 21201, load: () => import('../tables/joe-kuo-2008-21201.ts') },
  ],
  2003: [{ upTo: 1111, load: () => import('../tables/joe-kuo-2003.ts') }],
};

export type SobolEdition = keyof typeof TABLES;

export function sobolDimensions(edition: SobolEdition): number {
  return TABLES[edition][TABLES[edition].length - 1].upTo;
}

/** m₁ to m_count, by the recurrence of Sobol'. */
function directionNumbers({ polynomial, initial }: Directions, count: number): number[] {
  const degree = initial.length;
  const numbers = [...initial];
  for (let k = degree; k < count; k++) {
    let next = numbers[k - degree];
    for (let i = 1; i <= degree; i++) if ((polynomial >>> (degree - i)) & 1) next ^= numbers[k - i] << i;
    numbers.push(next);
  }
  return numbers;
}

/** The first 2^m points. `table` starts at dimension 2, as the first matrix is the identity. */
export function netFromDirections(table: Directions[], m: number, s: number, d: number): DigitalNet {
  return createNet({ base: 2, m, s, d, rows: m }, (i, columns) => {
    const numbers = i === 0 ? columns.map(() => 1) : directionNumbers(table[i - 1], m);
    columns.forEach((column, c) => {
      for (let a = 0; a <= c; a++) column[a] = (numbers[c] >>> (c - a)) & 1;
    });
  });
}

function readTables(texts: string[], dimensions: number): Directions[] {
  const lines = texts.flatMap((text) => text.split('\n', dimensions));
  return lines.slice(0, dimensions - 1).map((line) => {
    const [polynomial, ...initial] = line.split(' ').map((word) => parseInt(word, 36));
    return { polynomial, initial };
  });
}

/** For d·s up to 256, where no table has to be waited for. */
export function smallSobolNet(m: number, s: number, d: number): DigitalNet {
  return netFromDirections(readTables([FIRST_TABLE], s * d), m, s, d);
}

/** Loads the tables that the first 2^m points need. The result makes the net for any m up to `SOBOL_MAX_M`. */
export async function loadSobol(sizes: Sizes, edition: SobolEdition): Promise<(m: number) => DigitalNet> {
  const { base, m, s, d } = sizes;
  if (base !== 2) {
    throw new InputError(
      `Sobol' nets exist only in base 2. In base ${base}, use the niederreiter net.`,
      'base',
    );
  }
  if (m > SOBOL_MAX_M) throw new InputError(`A Sobol' net can have m up to ${SOBOL_MAX_M}, not ${m}.`, 'm');
  if (s * d > sobolDimensions(edition)) {
    throw new InputError(
      `The Sobol' direction numbers of ${edition} end at ${grouped(sobolDimensions(edition))} dimensions, but d·s is ${grouped(s * d)}.`,
      's',
    );
  }
  const needed = TABLES[edition].filter((_, i, all) => i === 0 || all[i - 1].upTo < s * d);
  const texts = await Promise.all(needed.map(async ({ load }) => (await load()).default));
  const table = readTables(texts, s * d);
  return (size) => netFromDirections(table, size, s, d);
}
