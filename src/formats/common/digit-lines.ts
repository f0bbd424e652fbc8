// Matrices that are written out digit by digit.
import { quote } from '../../errors.ts';
import { createNet, type DigitalNet, type NetShape } from '../../nets/net.ts';
import { errorAt, type Line } from './lines.ts';

/** The net whose matrices are these lines, one matrix after another. A line is a row, top first, or a column. */
export function readDigitLines(shape: NetShape, lines: Line[], each: 'row' | 'column'): DigitalNet {
  const height = each === 'row' ? shape.rows : shape.m;
  return createNet(shape, (i, columns) => {
    lines.slice(i * height, (i + 1) * height).forEach((line, across) => {
      line.words.forEach((word, along) => {
        if (Number(word) >= shape.base)
          throw errorAt(line, `${quote(word)} is no digit in base ${shape.base}.`);
        if (each === 'row') columns[along][across] = Number(word);
        else columns[across][along] = Number(word);
      });
    });
  });
}
