// Sobol' direction numbers, from dimension 2. Joe and Kuo's lines have j, the degree, the inner coefficients of the
// polynomial, and m₁, m₂, … Those of LDData's `sobol`, which is LatNet Builder's default, have only m₁, m₂, …
import { primitivePolynomials } from '../algebra/primitive.ts';
import { netFromDirections, SOBOL_MAX_M, type Directions } from '../nets/sobol.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { annotate } from './common/annotations.ts';
import { readLatNetSizes } from './common/header.ts';
import { errorAt, type Line } from './common/lines.ts';
import type { TextFile } from './common/text-file.ts';
import type { FileFormat, Reading } from './format.ts';

/** LatNet Builder writes s; then d and d·s if it interlaces; and then k, in its later versions. */
const MAX_HEADER = 4;

function withInitial(line: Line, polynomial: number, initial: number[]): Directions {
  const degree = 31 - Math.clz32(polynomial);
  if (initial.length !== degree) {
    throw errorAt(
      line,
      `degree ${degree} needs ${degree} direction numbers, but there are ${initial.length}.`,
    );
  }
  const bad = initial.findIndex((number, k) => number % 2 !== 1 || number >= 2 ** (k + 1));
  if (bad >= 0) {
    throw errorAt(
      line,
      `direction number ${bad + 1} must be odd and below ${2 ** (bad + 1)}, not ${initial[bad]}.`,
    );
  }
  return { polynomial, initial };
}

function readFullLine(line: Line, index: number): Directions {
  const [j, degree, inner, ...initial] = line.words.map(Number);
  if (j !== index + 2) throw errorAt(line, `expected dimension ${index + 2}, but found ${j}.`);
  if (!(degree >= 1 && degree < 31))
    throw errorAt(line, 'expected the degree, from 1 to 30, after the dimension.');
  if (inner === undefined)
    throw errorAt(line, 'expected the coefficients after the degree. Is the file cut short?');
  if (inner >= 2 ** (degree - 1))
    throw errorAt(line, `${inner} has too many coefficients for degree ${degree}.`);
  return withInitial(line, 2 ** degree + 2 * inner + 1, initial);
}

/** Some tables give the identity matrix a line too: a lone 0, or j = 1 with no direction number but 1. */
const isFirstDimension = ({ words }: Line): boolean => /^(?:0|1(?: [01]){2,})$/.test(words.join(' '));

function readDirections(
  file: TextFile,
  headerLength: number,
  readLine: (line: Line, index: number) => Directions,
): Reading {
  const cursor = file.cursor();
  const stated = headerLength > 0 ? readLatNetSizes(cursor, headerLength > 2) : undefined;
  const hasK = headerLength === 2 || headerLength === MAX_HEADER;
  const m = hasK ? cursor.value('k, the number of columns,', 1, SOBOL_MAX_M) : SOBOL_MAX_M;
  if (headerLength === 0 && isFirstDimension(file.lines()[0])) cursor.skip(1);
  const lines = cursor.peek();
  const table = lines.map(readLine);
  const { s, d } = stated ?? { s: table.length + 1, d: 1 };
  if (s * d !== table.length + 1) {
    throw errorAt(
      lines.at(-1) ?? cursor.line,
      `the file ends at dimension ${table.length + 1}, but its header states ${s * d}.`,
    );
  }
  const { net } = annotate(file, netFromDirections(table, m, s, d));
  // Without k, the numbers describe a whole sequence.
  return { net, settings: hasK ? {} : { m: DEFAULT_SETTINGS.m }, body: 'polynomials' };
}

/** The first line with several numbers, if no more lines than a header has come before it. */
function firstLongLine(file: TextFile, most: number): string[] {
  const { headerLength = Infinity } = file;
  return headerLength <= most ? file.lines()[headerLength].words : [];
}

/** Every one of Joe and Kuo's tables has the same line for dimension 2. */
export function startsWithDirections(file: TextFile): boolean {
  const isFromFirst = file.headerLength === 0 && isFirstDimension(file.lines()[0]);
  const words = isFromFirst ? file.lines()[1]?.words : firstLongLine(file, MAX_HEADER);
  return words?.join(' ') === '2 1 0 1';
}

/** The lines before that of dimension 2, which is a lone 1. */
function shortHeaderLength(file: TextFile): number {
  return Math.min(file.headerLength ?? 0, file.lines().length) - 1;
}

function hasShortLines(file: TextFile): boolean {
  if (file.headerLength === undefined) return false;
  const length = shortHeaderLength(file);
  if (length > MAX_HEADER || file.lines()[length]?.words[0] !== '1') return false;
  // With two components, nothing but a comment shows the format.
  if (file.headerLength === Infinity) return file.declares(/sobol|direction numbers/i);
  return /^1 \d+$/.test(firstLongLine(file, MAX_HEADER + 1).join(' '));
}

export const SOBOL_JK = {
  name: "Sobol' direction numbers",
  reader: {
    knownAs: "Joe and Kuo's direction numbers",
    declaration: /^soboljk$|^Parameters for Sobol|^d s a m_i/i,
    fits: (file) => (file.headerLength === 1 && !hasShortLines(file)) || startsWithDirections(file),
    read(file) {
      const headerLength = Math.min(file.headerLength ?? 0, file.lines().length, MAX_HEADER);
      return readDirections(file, headerLength, readFullLine);
    },
  },
} satisfies FileFormat;

export const SOBOL = {
  name: 'LDData sobol',
  reader: {
    knownAs: 'LDData',
    declaration: /^(Parameters|Initial direction numbers) m_\{j,c\} for Sobol/i,
    fits: hasShortLines,
    read(file) {
      const polynomials = primitivePolynomials();
      const hasHeader = !isFirstDimension(file.lines()[0]);
      const headerLength = hasHeader ? Math.max(0, Math.min(shortHeaderLength(file), MAX_HEADER)) : 0;
      return readDirections(file, headerLength, (line) =>
        withInitial(line, polynomials.next().value, line.words.map(Number)),
      );
    },
  },
} satisfies FileFormat;
