// The numbers behind the heat map of pairs.
import type { Settings } from '../../../src/settings.ts';
import type { Choices } from '../../link/choices.ts';
import { getBound } from '../../results/curves.ts';
import { buildNet, labelAt, type NetChoice } from '../../results/nets.ts';
import { coordinateName } from '../../text/coordinates.ts';
import { brief } from '../../text/numbers.ts';
import { numberCell, type Cell, type Table } from '../../text/table.ts';
import type { SeriesStyle } from '../../ui/palette.ts';
import { compute, type Context } from '../../work/compute.ts';
import { HEAT_COORDINATES, windowOf } from './pairs.ts';

export interface Heat {
  measure: Choices['heat'];
  coordinates: number[];
  count: number;
  components: boolean;
  label: string;
  style: SeriesStyle;
  /** A symmetric matrix, row by row: t-values, or shares of B. */
  values: Float64Array;
}

export async function getHeat(
  context: Context,
  settings: Settings,
  choice: NetChoice,
  { heat: measure, stage, from }: Choices,
): Promise<Heat> {
  // B has terms for coordinates, not for components.
  const components = stage === 'components' && measure === 't';
  const net = await buildNet(context, choice, settings);
  const count = net.s * (components ? net.d : 1);
  const coordinates = windowOf(count, from, HEAT_COORDINATES);
  const shared = {
    measure,
    coordinates,
    count,
    components,
    label: labelAt(choice, components),
    style: choice.style,
  };
  if (measure === 't')
    return { ...shared, values: await compute(context, 'tValues', { net, coordinates, components }) };
  const [terms, bound] = await Promise.all([
    compute(context, 'pairTerms', { net, settings, coordinates }, 8 * coordinates.length * net.base ** net.m),
    getBound(context, choice, settings, net.m),
  ]);
  return { ...shared, values: terms.map((term) => term / bound || 0) };
}

export const formatHeat = ({ measure }: Heat, value: number): string =>
  measure === 't' ? String(value) : `${brief(100 * value)}%`;

/** The pair and the value at one index of the matrix, in words. */
export function describeCell(heat: Heat, index: number): string {
  const { coordinates, components, measure, values } = heat;
  const members = new Set(
    [index % coordinates.length, Math.floor(index / coordinates.length)].sort((x, y) => x - y),
  );
  const names = [...members].map((i) => coordinateName(coordinates[i], components));
  const value = formatHeat(heat, values[index]);
  return `${names.join(' and ')}${names.length === 1 ? ' alone' : ''}, with ${measure === 't' ? `$t = ${value}$` : `${value} of $B$`}`;
}

export function describeHeat(heat: Heat): string {
  const { coordinates, count, measure, values } = heat;
  const worst = values.reduce((best, value, i) => (value > values[best] ? i : best), 0);
  const scope =
    coordinates.length < count
      ? `Coordinates ${coordinates[0] + 1} to ${coordinates[0] + coordinates.length} of ${count}. `
      : '';
  const total = values.reduce(
    (sum, value, i) => sum + (i % coordinates.length <= i / coordinates.length ? value : 0),
    0,
  );
  const rest =
    measure === 'share'
      ? ` These pairs and single coordinates make up ${formatHeat(heat, total)} of $B$.`
      : '';
  return `${scope}None is worse than ${describeCell(heat, worst)}.${rest} The diagonal has each coordinate alone. Click a cell to open it above.`;
}

export function heatTable(heat: Heat): Table {
  const names = heat.coordinates.map((j) => coordinateName(j, heat.components));
  const cell = (index: number): Cell => numberCell(heat.values[index], (value) => formatHeat(heat, value));
  return {
    columns: [`${heat.measure === 't' ? '$t$' : 'Share of $B$'}, ${heat.label}`, ...names],
    rows: names.map((name, i) => [name, ...names.map((_, j) => cell(i * names.length + j))]),
  };
}
