// Files that people take for nets. Each is told what it looks like, and what to open instead.
import { InputError } from '../errors.ts';
import type { TextFile } from './common/text-file.ts';
import type { FileFormat } from './format.ts';

/** Enough for any heading. */
const START = 2 ** 16;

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
  [/^ *Ordinary( Lattice -|\s*\/\/)/m, 'an ordinary (rank-1) lattice rule, which is not a digital net'],
];

function whatItIs(file: TextFile): string | undefined {
  if (file.declares(/^(shiftmod1|dshift|lmscramble|nuscramble)$/i)) {
    return "one of LDData's files of a randomization, which holds no net. Open the net's own file";
  }
  if (file.headerLength !== undefined) return undefined;
  const start = file.text.slice(0, START);
  return LOOKS.find(([pattern]) => pattern.test(start))?.[1];
}

export const FOREIGN = {
  name: 'no net',
  reader: {
    isRefused: true,
    hasSignature: (file) => whatItIs(file) !== undefined,
    read(file) {
      throw new InputError(`This looks like ${whatItIs(file)}.`);
    },
  },
} satisfies FileFormat;
