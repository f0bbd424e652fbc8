import { project, type DigitalNet } from '../../nets/net.ts';
import { netPoints, pointBlocks } from '../../points/points.ts';
import type { Settings } from '../../settings.ts';

export type Body = 'polynomials' | 'components' | 'interlaced';

const SHOWN = 4;

/** The first few coordinates of the first few points, for a reader to check against. */
export function firstPoints(net: DigitalNet): number[][] {
  const s = Math.min(net.s, 2 * SHOWN);
  const points = netPoints(project(net, [...Array(s).keys()]), 'none');
  const count = Math.min(points.size, SHOWN);
  const [block] = pointBlocks(points, 0, 0, count);
  return Array.from({ length: count }, (_, n) => [...block.subarray(n * s, (n + 1) * s)]);
}

/** Sentences that say how a file's numbers become points. They are ASCII, for any reader's sake. */
export function conventions({ base, m, d, rows }: DigitalNet, body: Body, { embedded }: Settings): string[] {
  const numbers =
    body === 'polynomials'
      ? [
          `A polynomial is written as its value at x = ${base}.`,
          `A component of point n is the first ${rows} digits of the Laurent series of n(x) q(x) / p(x).`,
        ]
      : [
          'A matrix is a list of column integers, the first for the lowest digit of the index n.',
          "A column's most significant digit is the top row.",
        ];
  const interlacing =
    body === 'interlaced'
      ? `The matrices are interlaced already (factor ${d}): do not interlace them again.`
      : `Each coordinate interlaces the digits of ${d} consecutive components; that is still to be done.`;
  const reversal = `Interlace reverses the ${m} digits of the index n to make n(x). Other tools do not.`;
  return [
    ...numbers,
    ...(embedded && body === 'polynomials' ? [reversal] : []),
    ...(d > 1 ? [interlacing] : []),
    'Points are in natural order, not Gray-code order, from n = 0, and are not randomized.',
  ];
}
