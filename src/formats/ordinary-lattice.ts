// Ordinary (rank-1) lattice rules are published beside digital nets, and are easily taken for them.
import { InputError } from '../errors.ts';
import type { FileFormat } from './format.ts';

const DECLARATION = /^lattice$|^Parameters for an? (ordinary )?lattice rule/i;

export const ORDINARY_LATTICE = {
  name: 'ordinary lattice',
  reader: {
    isRefused: true,
    hasSignature: (file) => file.declares(DECLARATION),
    read() {
      throw new InputError(
        'This is an ordinary (rank-1) lattice rule, not a digital net or a polynomial lattice, so Interlace cannot use it.',
      );
    },
    // The dimension s, the number of points, and s integers.
    resemblance(file) {
      if (file.headerLength !== Infinity || file.declares(DECLARATION)) return undefined;
      const lines = file.lines();
      const hasShape = lines.length === Number(lines[0].words[0]) + 2;
      return hasShape ? 'It looks like an ordinary lattice rule, which is not a digital net.' : undefined;
    },
  },
} satisfies FileFormat;
