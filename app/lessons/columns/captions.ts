// What to see in the tables of digits. columns.test.ts tries every position of the controls.
import { brief } from '../../text/numbers.ts';
import { listed } from '../captions.ts';
import {
  CANDIDATES,
  costOfNext,
  digitOf,
  meanOf,
  newSets,
  PLAIN,
  POINT_COUNT,
  pointsOf,
  priceOf,
  ROWS,
  sumOf,
} from './columns.ts';

/** As 1/n, which is easier to compare than a small decimal. A sum of several prices is rounded. */
export function asFraction(value: number): string {
  if (value === 0) return '0';
  const denominator = 1 / value;
  return `1/${denominator < 10 ? Number(denominator.toFixed(1)) : Math.round(denominator)}`;
}

const named = (positions: number[]): string =>
  `${positions.length === 1 ? 'column' : 'columns'} ${listed(positions)}`;

export function describeMean(columns: number[]): string {
  const error = 0.5 - meanOf(pointsOf(columns));
  return `From position ${columns.length + 1} on there are only zeros, so the mean of $x$ is ${asFraction(error)} short of ½.`;
}

export function describePair(columns: number[], pair: number[]): string {
  const both = ROWS.filter((row) =>
    pair.every((position) => digitOf(columns[position - 1], row) === 1),
  ).length;
  const excess = both / POINT_COUNT - 1 / 4;
  const count = `Both of ${named(pair)} have a 1 in ${both} of the ${POINT_COUNT} rows`;
  if (excess === 0) return `${count}, as they should, so this pair adds no error.`;
  // x² has the pair twice, as (a, b) and as (b, a).
  return `${count}, which is too many, so this pair adds ${asFraction(2 * excess * priceOf(pair))} to the mean of $x^2$.`;
}

export function describeSet(columns: number[], positions: number[]): string {
  if (positions.length === 0) return 'Press the numbers above some columns, to add those up.';
  return sumOf(columns, positions) === 0
    ? `The sum of ${named(positions)} is all zeros: they clash, at a price of ${asFraction(priceOf(positions))}.`
    : `The sum of ${named(positions)} is balanced, so this set does not clash.`;
}

export function describeChoice(columns: number[]): string {
  const last = columns.at(-1);
  if (last === undefined) return 'With no digits yet, all eight points are 0.';
  const before = columns.slice(0, -1);
  const cost = costOfNext(before, last);
  if (cost === 0) return `Column ${columns.length} made no set clash, so it was free.`;
  const least = Math.min(...CANDIDATES.map((candidate) => costOfNext(before, candidate)));
  const [dearest] = newSets(columns);
  const cause = dearest.length === 1 ? 'it has only zeros' : `${named(dearest)} now clash`;
  const rank = cost === least ? 'None was cheaper.' : `The cheapest cost ${asFraction(least)}.`;
  return `Column ${columns.length} cost ${asFraction(cost)}, above all since ${cause}. ${rank}`;
}

const EXP_MEAN = Math.E - 1;
const EXP_VARIANCE = (Math.E ** 2 - 1) / 2 - EXP_MEAN ** 2;

const errorOnExp = (columns: number[]): number =>
  Math.abs(meanOf(pointsOf(columns).map(Math.exp)) - EXP_MEAN);

export function describeFinished(columns: number[]): string {
  const random = Math.sqrt(EXP_VARIANCE / POINT_COUNT);
  return `Your eight points miss the integral of exp($x$) by ${brief(errorOnExp(columns))}. Eight plain ones miss it by ${brief(errorOnExp(PLAIN))}, and eight random ones typically by ${brief(random)}.`;
}
