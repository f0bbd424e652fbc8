// Nets whose first b^k points are a rule of their own for every k, so that N can grow without wasting a point.
import { hasPowerModulus, inEmbeddedOrder } from './lattice.ts';
import { MAX_INTERLACING } from './lattice-part.ts';
import { columnsOf, type DigitalNet } from './net.ts';

/** Whether column c has only zeros from row step·(c + 1) on. */
function isTriangular(net: DigitalNet, step: number): boolean {
  for (let i = 0; i < net.s * net.d; i++) {
    if (columnsOf(net, i).some((column, c) => column.findLastIndex(Boolean) >= step * (c + 1))) return false;
  }
  return true;
}

/** Whether its matrices are upper triangular, as those of Sobol' are, or were so before a file interlaced them. */
function isSequence(net: DigitalNet): boolean {
  for (let step = 2; step <= MAX_INTERLACING && step * (net.m - 1) < net.rows; step++) {
    if (isTriangular(net, step)) return true;
  }
  return isTriangular(net, 1);
}

/** The net with its points in an order in which the first b^k are a rule for every k, if there is such an order. */
export function inExtensibleOrder(net: DigitalNet): DigitalNet | undefined {
  if (net.tailored) return net.tailored.embedded ? net : undefined;
  if (hasPowerModulus(net)) return inEmbeddedOrder(net, net.lattice?.embedded ?? 1);
  return isSequence(net) ? net : undefined;
}
