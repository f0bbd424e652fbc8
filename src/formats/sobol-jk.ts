// Joe and Kuo's direction numbers: an optional count; then, from dimension 2, j, the degree, the coefficients, m₁, m₂, …
import type { DigitalNet } from '../nets/net.ts';
import { netFromDirections, SOBOL_MAX_M, type Directions } from '../nets/sobol.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { annotate } from './common/annotations.ts';
import { readDimension } from './common/header.ts';
import { errorAt, type Cursor, type Line } from './common/lines.ts';
import type { TextFile } from './common/text-file.ts';
import type { FileFormat } from './format.ts';

function readDirections(line: Line, dimension: number): Directions {
  const [j, degree, inner, ...initial] = line.words.map(Number);
  if (j !== dimension) throw errorAt(line, `expected dimension ${dimension}, but found ${j}.`);
  if (!(degree >= 1 && degree < 31))
    throw errorAt(line, 'expected the degree, from 1 to 30, after the dimension.');
  if (initial.length !== degree)
    throw errorAt(
      line,
      `degree ${degree} needs ${degree} direction numbers, but there are ${initial.length}.`,
    );
  if (inner >= 2 ** (degree - 1))
    throw errorAt(line, `${inner} has too many coefficients for degree ${degree}.`);
  const bad = initial.findIndex((number, k) => number % 2 === 0 || number >= 2 ** (k + 1));
  if (bad >= 0)
    throw errorAt(
      line,
      `direction number ${bad + 1} must be odd and below ${2 ** (bad + 1)}, not ${initial[bad]}.`,
    );
  return { polynomial: 2 ** degree + 2 * inner + 1, initial };
}

function readSobolJk(cursor: Cursor): DigitalNet {
  const count = cursor.peek()[0].words.length === 1 ? readDimension(cursor) : undefined;
  const lines = cursor.peek();
  const table = lines.map((line, i) => readDirections(line, i + 2));
  if (count !== undefined && count !== table.length + 1) {
    throw errorAt(
      lines.at(-1) ?? cursor.line,
      `the file ends at dimension ${table.length + 1}, but its header states ${count}.`,
    );
  }
  return netFromDirections(table, SOBOL_MAX_M, table.length + 1, 1);
}

/** Every table has the same line for dimension 2. */
export function startsWithDirections(file: TextFile): boolean {
  return file.headerLength === 0 && file.lines()[0].words.join(' ') === '2 1 0 1';
}

export const SOBOL_JK = {
  name: "Sobol' direction numbers",
  reader: {
    knownAs: "Joe and Kuo's direction numbers",
    declaration: /^soboljk$|^Parameters for Sobol|^d s a m_i/i,
    fits: (file) => file.headerLength === 1 || startsWithDirections(file),
    read(file) {
      const { net } = annotate(file, readSobolJk(file.cursor()));
      // Direction numbers describe a sequence, and state no m.
      return { net, settings: { m: DEFAULT_SETTINGS.m }, body: 'polynomials' };
    },
  },
} satisfies FileFormat;
