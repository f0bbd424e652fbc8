// What to see in a projection, worked out from its data.
import { grouped, plural } from '../../../src/errors.ts';
import { boxCounts } from '../../../src/geometry/boxes.ts';
import type { Sizes } from '../../../src/nets/net.ts';
import type { Cloud } from '../../results/clouds.ts';
import { isRandom } from '../../results/random-points.ts';
import { latticeName } from '../../results/pin-labels.ts';
import type { Boxes } from './box-overlay.ts';

/** An import may have other points, or lack the pair and show another. Its t-value then says nothing beside the rest. */
function isSameView(cloud: Cloud, other: Cloud): boolean {
  return cloud.x.length === other.x.length && String(cloud.pair) === String(other.pair);
}

/** What a t-value promises, for a pair or a triple. */
export function describeT(t: number, { base, m }: Sizes, name: string, size: 'area' | 'volume'): string {
  if (t === m) return `With $t = m$, ${name} is not even across the first digit here`;
  return `Every elementary box of ${size} 1/${grouped(base ** (m - t))} holds exactly ${plural(base ** t, 'point')} of ${name}`;
}

const rangeOf = (counts: Int32Array): string =>
  [...new Set([Math.min, Math.max].map((pick) => grouped(counts.reduce((a, b) => pick(a, b)))))].join(' to ');

/** In the boxes that t makes fair and that are as square as can be. In other shapes, the random counts are others. */
function describeAgainstRandom({ x, y, sizes: { base, m } }: Cloud, t: number, name: string): string {
  const up = (m - t) >> 1;
  const across = m - t - up;
  const grid = `${grouped(base ** across)} × ${grouped(base ** up)}`;
  const counts = rangeOf(boxCounts(x, y, base, across, up));
  return `Each of ${grid} elementary boxes holds exactly ${plural(base ** t, 'point')} of ${name}, but ${counts} random points.`;
}

export function describeClouds([first, ...others]: Cloud[]): string {
  if (first.pair[0] === first.pair[1])
    return 'A coordinate against itself lies on the diagonal. Choose two different ones, or look at components before interlacing.';
  const { sizes, t = sizes.m } = first;
  const name = latticeName([first, ...others]);
  const random = others.find(isRandom);
  return random && t < sizes.m
    ? describeAgainstRandom(random, t, name)
    : `${describeT(t, sizes, name, 'area')}.`;
}

/** Which net has the least t-value of order α, where there are any to compare. */
export function describeOrder([first, ...others]: Cloud[]): string | undefined {
  const rivals = others.filter((cloud) => isSameView(cloud, first) && cloud.sizes.base === first.sizes.base);
  const [best] = rivals
    .flatMap(({ label, order }) => (order ? { label, t: order.t } : []))
    .sort((x, y) => x.t - y.t);
  if (!first.order || !best || first.pair[0] === first.pair[1]) return undefined;
  const { alpha, t } = first.order;
  const name = latticeName([first, ...others]);
  const verdict =
    best.t === t
      ? `${best.label} is level with ${name}`
      : `${best.t < t ? best.label : name} is the most even`;
  return `By $t_${alpha}$, which also judges the woven digits, ${verdict} in this pair.`;
}

const describeGrid = ({ columns, rows, fair }: Boxes): string =>
  `${grouped(columns)} × ${grouped(rows)} boxes should hold ${plural(fair, 'point')}`;

/** With no t-value, only the counts tell a near miss from a gap. */
function describeCounts(label: string, { columns, rows, counts, fair }: Boxes, first: Boxes): string {
  const grid =
    columns === first.columns && rows === first.rows
      ? ''
      : ` in ${grouped(columns)} × ${grouped(rows)} boxes`;
  const mean = fair === first.fair ? '' : `, for a mean of ${Number(fair.toFixed(1))}`;
  return `${label}: ${rangeOf(counts)}${grid}${mean}.`;
}

export function describeBoxes(clouds: Cloud[], boxes: Boxes[]): string {
  const grid = describeGrid(boxes[0]);
  const verdicts = clouds.map(({ label, isImported }, i) => {
    if (isImported) return describeCounts(label, boxes[i], boxes[0]);
    // An import may have another base or another number of points.
    const own = describeGrid(boxes[i]);
    const verdict = boxes[i].wrong === 0 ? 'all are right' : `${grouped(boxes[i].wrong)} wrong`;
    return `${label}${own === grid ? '' : `, whose ${own} each`}: ${verdict}.`;
  });
  const key = boxes.some(({ wrong }) => wrong > 0)
    ? ' Orange boxes have too many, and violet ones too few.'
    : '';
  const short = clouds.find(
    ({ t }, i) => t !== undefined && boxes[i].wrong > 0 && boxes[i].fair < clouds[i].sizes.base ** t,
  );
  const promise = short?.t
    ? ` With $t = ${short.t}$, only boxes of ${grouped(short.sizes.base ** short.t)} points or more are sure to be right.`
    : '';
  return `Each of the ${grid}. ${verdicts.join(' ')}${key}${promise}`;
}
