// Files that people take for nets. Each is told what it looks like, and what to open instead.
import { grouped, InputError } from '../errors.ts';
import type { TextFile } from './common/text-file.ts';

/** Enough for any heading. */
const START = 2 ** 16;

const ORDINARY_LATTICE =
  'an ordinary (rank-1) lattice rule, which is not a digital net, so Interlace cannot use it';

/** These are recognised by their text, where it is not made of whole numbers. */
const LOOKS: [pattern: RegExp, what: string][] = [
  [/^\s*<(!doctype html|html)/i, 'a web page. On GitHub, save the file from its Raw button'],
  [
    /^version https:\S*git-lfs/,
    'a pointer of Git LFS, in place of the file itself. Fetch that with git lfs pull',
  ],
  [/^\s*\{\s*"cells"\s*:/, 'a Jupyter notebook. Save its points with numpy.savetxt, and open those'],
  [
    /^[#%] Written by Interlace[^]*^(import sys|const BASE|base = )/m,
    'a program that Interlace wrote. Run it and open its points, or export the rule as JSON',
  ],
  [
    /^(#include [<"]|import [\w.]+( as \w+)?$|from [\w.]+ import |function .*\()/m,
    'a program. Run it, and open the points that it prints',
  ],
  [
    /^(Sobol|Polynomial|Explicit|Left-Matrix-Scrambled) Digital Net -|^Polynomial Lattice -/m,
    "LatNet Builder's report for people to read. Open output.txt from its output folder or, for versions before 2021, outputMachine.txt",
  ],
  [/^ *Ordinary( Lattice -|\s*\/\/)/m, ORDINARY_LATTICE],
];

function whatItIs(file: TextFile): string | undefined {
  if (file.declares(/^(shiftmod1|dshift|lmscramble|nuscramble)$/i)) {
    return "one of LDData's files of a randomization, which holds no net. Open the net's own file";
  }
  if (file.declares(/^lattice$|^Parameters for an? (ordinary )?lattice rule/i)) return ORDINARY_LATTICE;
  if (file.headerLength !== undefined) return undefined;
  const start = file.text.slice(0, START);
  return LOOKS.find(([pattern]) => pattern.test(start))?.[1];
}

/** A sentence for a file that no reader takes, if its numbers have a shape that we know. */
export function resemblance(file: TextFile): string | undefined {
  if (file.headerLength === undefined) {
    const hasCommas = /^[\d\s,[\]]*\d *,[\d\s,[\]]*$/.test(file.text.slice(0, 2 ** 10));
    return hasCommas
      ? 'It looks like a table of whole numbers. If they are matrices, part them by spaces alone.'
      : undefined;
  }
  const lines = file.lines();
  const column = (j: number): number[] => lines.map(({ words }) => Number(words[j]));
  if (file.headerLength === Infinity) {
    // Either s, the number of points and a generating vector, or only the vector, for a power of 2 points.
    const numbers = column(0);
    const isVector = numbers.length > 2 && numbers[0] === 1 && numbers.every((z) => z % 2 === 1);
    if (isVector || numbers.length === numbers[0] + 2) return `It looks like ${ORDINARY_LATTICE}.`;
  }
  const isGrid = (j: number): boolean =>
    column(j)
      .sort((x, y) => x - y)
      .every((x, n) => x === n);
  if (lines.length < 8 || !lines[0].words.every((_, j) => isGrid(j))) return undefined;
  return `It looks like points as whole numbers. If so, divide them by ${grouped(lines.length)}.`;
}

export function checkNotForeign(file: TextFile): void {
  const what = whatItIs(file);
  if (what) throw new InputError(`This looks like ${what}.`);
}
