// What to see in a projection, worked out from its data.
import { grouped } from '../../../src/errors.ts';
import type { Cloud } from '../../results/clouds.ts';
import { latticeName } from '../../results/pin-labels.ts';
import { plural } from '../../text/numbers.ts';
import type { Boxes } from './box-overlay.ts';

/** An import may have other points, or lack the pair and show another. Its t-value then says nothing beside the rest. */
function isSameView(cloud: Cloud, other: Cloud): boolean {
  return cloud.x.length === other.x.length && String(cloud.pair) === String(other.pair);
}

export function describeClouds([first, ...others]: Cloud[]): string {
  const { base, m } = first.sizes;
  const t = first.t ?? m;
  const name = latticeName([first, ...others]);
  if (first.pair[0] === first.pair[1])
    return 'A coordinate against itself lies on the diagonal. Choose two different ones, or look at components before interlacing.';
  const meaning =
    t === m
      ? `With $t = m$, ${name} is not even across the first digit of this pair`
      : `With $t = ${t}$, every elementary box of area 1/${grouped(base ** (m - t))} holds exactly ${plural(base ** t, 'point')} of ${name}`;
  const rivals = others.filter((cloud) => cloud.t !== undefined && isSameView(cloud, first));
  const best = rivals.toSorted((x, y) => (x.t ?? 0) - (y.t ?? 0))[0];
  if (best?.t === undefined) return `${meaning}. A smaller $t$ is more even.`;
  if (best.t === t) return `${meaning}. ${best.label} is just as even in this pair.`;
  return `${meaning}. A smaller $t$ is more even, so ${best.t < t ? best.label : name} wins this pair.`;
}

/** What the t-value of order α says, and which net has the least. */
export function describeOrder([first, ...others]: Cloud[]): string {
  if (!first.order || first.pair[0] === first.pair[1]) return '';
  const { alpha, t } = first.order;
  const meaning = ` $t_${alpha}$, the $t$-value of order ${alpha}, also counts the later digits that interlacing is for`;
  const rivals = others.flatMap((cloud) =>
    cloud.order && isSameView(cloud, first) && cloud.sizes.base === first.sizes.base
      ? { label: cloud.label, t: cloud.order.t }
      : [],
  );
  const best = rivals.toSorted((x, y) => x.t - y.t)[0];
  if (!best) return `${meaning}.`;
  const name = latticeName([first, ...others]);
  if (best.t === t) return `${meaning}: there, ${best.label} is level with ${name}.`;
  return `${meaning}: there, ${best.t < t ? best.label : name} wins.`;
}

const describeGrid = ({ columns, rows, fair }: Boxes): string =>
  `${grouped(columns)} × ${grouped(rows)} boxes should hold ${plural(fair, 'point')}`;

export function describeBoxes(clouds: Cloud[], boxes: Boxes[]): string {
  const grid = describeGrid(boxes[0]);
  const verdicts = clouds.map(({ label }, i) => {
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
