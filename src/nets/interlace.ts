import { columnsOf, createNet, type DigitalNet } from './net.ts';

/** The same points as a net with d = 1, cut to `rows` digits: digit a of component r becomes digit a·d + r. */
export function interlace(net: DigitalNet, rows = net.d * net.rows): DigitalNet {
  const { d } = net;
  return createNet({ ...net, d: 1, rows }, (j, columns) => {
    for (let r = 0; r < d; r++) {
      columnsOf(net, j * d + r).forEach((source, c) => {
        for (let a = 0; a < source.length && a * d + r < rows; a++) columns[c][a * d + r] = source[a];
      });
    }
  });
}

/** The inverse: splits each matrix of a net with d = 1 into d components. */
export function deinterlace(net: DigitalNet, d: number): DigitalNet {
  return createNet({ ...net, d, rows: Math.ceil(net.rows / d) }, (i, columns) => {
    columnsOf(net, Math.floor(i / d)).forEach((source, c) => {
      for (let a = 0, t = i % d; t < source.length; a++, t += d) columns[c][a] = source[t];
    });
  });
}
