// What to see in the errors of the cells, worked out from their data.
import { grouped } from '../../../src/errors.ts';
import { basicCellErrors, cellErrors, type Cubic, type Stretch } from '../../../src/geometry/cell-errors.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import { fixed, scientific } from '../../text/numbers.ts';
import type { Cells, Rate } from './cells.ts';

/** For a cubic between 0 and 1, an error below this, over a length of 1, is rounding. */
const ROUNDING = 1e-15;

const withoutRounding = (error: number, length = 1): number =>
  Math.abs(error) < ROUNDING * length ? 0 : error;

/** The size of the rule's error at each m. */
export const errorsOf = ({ basic }: Rate, f: Cubic): number[] =>
  basic.map((own) => Math.abs(withoutRounding(cellErrors(own, f)[0])));

/** The signed error of each cell on show. */
export const barsOf = ({ basic, stretch }: Pick<Cells, 'basic' | 'stretch'>, f: Cubic): number[] =>
  Array.from(cellErrors(basic, f), (error) => withoutRounding(error, 1 / stretch.cells));

/** The same for points at the left ends of their cells, as with d = 1. */
export function plainBars(stretch: Stretch, f: Cubic): number[] {
  const x = Float64Array.from({ length: stretch.cells }, (_, cell) => cell / stretch.cells);
  return barsOf({ basic: basicCellErrors(x, stretch), stretch }, f);
}

function describeBars(size: number, { cells, count }: Stretch): string {
  const scope =
    count < cells ? `The bars are the ${count} shaded cells of ${grouped(cells)}.` : 'Each bar is one cell.';
  return cells === size
    ? scope
    : `${scope} A cell has ${grouped(size / cells)} points, as narrower ones would not all have the same number.`;
}

function describeSigns(errors: number[], length: number): string {
  const high = errors.filter((error) => error > 0).length;
  const low = errors.filter((error) => error < 0).length;
  const total = withoutRounding(
    errors.reduce((sum, error) => sum + error),
    length,
  );
  if (high + low === 0) return 'None has an error above rounding.';
  if (high === 0 || low === 0)
    return `No bar points ${high === 0 ? 'up' : 'down'}, so nothing cancels, and they add up to ${scientific(total, 2)}.`;
  const gross = errors.reduce((sum, error) => sum + Math.abs(error), 0);
  const thousandths = Math.floor(1000 * (1 - Math.abs(total) / gross));
  const share = total === 0 ? 'all' : thousandths >= 999 ? 'over 99.9%' : `${thousandths / 10}%`;
  return `With ${high} up and ${low} down, ${share} of their error cancels, which leaves ${scientific(total, 2)}.`;
}

/** Slopes that differ by less than this are of the same order. */
const SAME_ORDER = 0.5;

/**
 * The power of N that the error follows. A lucky shape beats N^−d. Its errors then often jump about, and a line through
 * them has a slope that none follows.
 */
export function describeRate(base: number, rate: Rate, f: Cubic): string | undefined {
  const errors = errorsOf(rate, f).map((y, i) => ({ x: base ** rate.ms[i], y }));
  const slope = logLogSlope(errors);
  if (slope === undefined) return undefined;
  const steps = errors.flatMap((_, i) => logLogSlope(errors.slice(i, i + 2)) ?? []);
  const isSteady = steps.every((step) => Math.abs(step - slope) < SAME_ORDER);
  return isSteady || slope > -rate.d - SAME_ORDER ? `$N^{${fixed(slope, 1)}}$` : `beats $N^{−${rate.d}}$`;
}

export function describeCells(cells: Pick<Cells, 'base' | 'm' | 'stretch' | 'basic'>, f: Cubic): string {
  const { base, m, stretch } = cells;
  const signs = describeSigns(barsOf(cells, f), stretch.count / stretch.cells);
  return `${describeBars(base ** m, stretch)} ${signs}`;
}
