import { columnsOf, createNet, type DigitalNet } from '../nets/net.ts';

export const ORDERS = ['natural', 'gray'] as const;

/** In Gray-code order, point n is natural point n ^ (n >> 1). For every k, the first b^k points are the same set. */
export type Order = (typeof ORDERS)[number];

/**
 * The net whose natural order is the given order of this one. Digit c of the Gray code of n is n_c − n_(c+1), in any
 * base, so n_c meets column c less column c − 1.
 */
export function inOrder(net: DigitalNet, order: Order): DigitalNet {
  if (order === 'natural') return net;
  const { base } = net;
  return createNet(net, (i, columns) => {
    columnsOf(net, i).forEach((column, c, all) => {
      columns[c].set(c === 0 ? column : column.map((digit, a) => (digit + base - all[c - 1][a]) % base));
    });
  });
}
