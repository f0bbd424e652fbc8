// What to see in a region, worked out from its data.
import { grouped, plural } from '../../../src/errors.ts';
import { highestPositions } from '../../../src/geometry/dependence.ts';
import type { FixedDigit } from '../../../src/geometry/regions.ts';
import type { Cloud } from '../../results/clouds.ts';

type Net = Pick<Cloud, 'label' | 'sizes' | 'pair' | 'order'>;

/** Past this many digits, a number is easier to read as a power. */
const LARGEST_WRITTEN = 1e7;

function power(base: number, exponent: number): string {
  if (base ** Math.abs(exponent) > LARGEST_WRITTEN)
    return `$${base}^{${String(exponent).replace('-', '−')}}$`;
  return `${exponent < 0 ? '1/' : ''}${grouped(base ** Math.abs(exponent))}`;
}

export function judgeRegion(
  { sizes: { base, m } }: Net,
  fixed: FixedDigit[],
  count: number,
): { isFair: boolean; text: string } {
  const isFair = fixed.length <= m && count === base ** (m - fixed.length);
  return {
    isFair,
    text: `${plural(count, 'point')} inside, for a fair share of ${power(base, m - fixed.length)}`,
  };
}

/** Stripes narrower than this share of the plot cannot be told apart. */
const FINEST_VISIBLE = 2 ** -7;

/** `width` is that of the part of the square on show. */
export function describeRegion(nets: Net[], fixed: FixedDigit[], alpha: number, width: number): string {
  if (fixed.length === 0)
    return 'No digit is fixed, so the region is the whole square. Press a digit to fix it.';
  const { base } = nets[0].sizes;
  const [across, up] = nets[0].pair;
  if (across === up)
    return 'A coordinate against itself lies on the diagonal. Fix digits along one axis only, or choose two different coordinates.';
  const isBlurred = fixed.some(({ position }) => base ** -position < FINEST_VISIBLE * width);
  const area = `${power(base, -fixed.length)} of the square${isBlurred ? ', in stripes too fine to see here' : ''}`;
  const terms = highestPositions(fixed, alpha);
  const total = terms.reduce((sum, position) => sum + position);
  const sum = terms.length > 1 ? `${terms.join(' + ')} = ${total}` : total;
  const limits = nets.flatMap(({ label, sizes, order }) =>
    order ? `${alpha * sizes.m - order.t} for ${label}` : [],
  );
  return `The shaded region, ${area}, has the depth ${sum}, and all regions are fair up to the depth ${limits.join(' and ')}.`;
}
