// The numbers behind the heat map of pairs.
import type { Settings } from '../../../src/settings.ts';
import type { Choices } from '../../link/choices.ts';
import { buildNet } from '../../results/build.ts';
import type { NetChoice } from '../../results/choice.ts';
import { getQuantity, judgedBy } from '../../results/quantities.ts';
import { coordinateName } from '../../text/coordinates.ts';
import { SYMBOLS, type Quantity } from '../../text/criteria.ts';
import { brief } from '../../text/numbers.ts';
import { numberCell, type Cell, type Table } from '../../text/table.ts';
import { compute, type Context } from '../../work/compute.ts';
import { describeWindow, HEAT_COORDINATES, windowOf, type PairWindow } from './pairs.ts';

/** `order` is the t-value of order α, `share` the share of B, and `error` that of e². */
export type HeatMeasure = Exclude<Choices['heat'], 'both'>;

export const isTValue = (measure: HeatMeasure): boolean => measure === 't' || measure === 'order';

export const quantityOf = (measure: HeatMeasure): Quantity => (measure === 'error' ? 'error' : 'bound');

export function symbolOf({ measure, alpha }: Heat): string {
  if (measure === 'order') return `$t_${alpha}$`;
  return measure === 't' ? '$t$' : SYMBOLS[quantityOf(measure)];
}

export interface Heat extends PairWindow {
  measure: HeatMeasure;
  alpha: number;
  /** A symmetric matrix, row by row: t-values, or shares of B or e². */
  values: Float64Array;
}

export async function getHeat(
  context: Context,
  settings: Settings,
  choice: NetChoice,
  measure: HeatMeasure,
  { stage, from }: Choices,
): Promise<Heat> {
  // B and e² have terms for coordinates, not for components.
  const components = stage === 'components' && isTValue(measure);
  const net = await buildNet(context, choice);
  const { alpha } = settings;
  const shared = { measure, alpha, ...windowOf(choice, components, from, HEAT_COORDINATES) };
  const { coordinates } = shared;
  if (measure === 't')
    return { ...shared, values: await compute(context, 'tValues', { net, coordinates, components }) };
  if (measure === 'order')
    return {
      ...shared,
      values: await compute(context, 'higherOrderTValues', { net, coordinates, components, alpha }),
    };
  const quantity = quantityOf(measure);
  const request = { net, settings: judgedBy(settings, quantity), coordinates };
  const [terms, total] = await Promise.all([
    compute(context, 'pairTerms', request, 8 * coordinates.length * net.base ** net.m),
    getQuantity(context, choice, settings, quantity),
  ]);
  return { ...shared, values: terms.map((term) => term / total || 0) };
}

export const formatHeat = ({ measure }: Heat, value: number): string =>
  isTValue(measure) ? String(value) : `${brief(100 * value)}%`;

/** The pair and the value at one index of the matrix, in words. */
export function describeCell(heat: Heat, index: number): string {
  const { coordinates, components, measure, values } = heat;
  const members = new Set(
    [index % coordinates.length, Math.floor(index / coordinates.length)].sort((x, y) => x - y),
  );
  const names = [...members].map((i) => coordinateName(coordinates[i], components));
  const value = formatHeat(heat, values[index]);
  return `${names.join(' and ')}${names.length === 1 ? ' alone' : ''}, with ${isTValue(measure) ? `${symbolOf(heat)}\u00a0=\u00a0${value}` : `${value} of ${symbolOf(heat)}`}`;
}

const worstOf = ({ values }: Heat): number =>
  values.reduce((best, value, i) => (value > values[best] ? i : best), 0);

/** The maps are of the same coordinates. */
export function describeHeat(heats: Heat[]): string {
  const worst = heats.map((heat) => describeCell(heat, worstOf(heat))).join(', or than ');
  return `${describeWindow(heats[0])}None is worse than ${worst}. Click a cell to open it above.`;
}

export const heatTitle = (heat: Heat): string =>
  `${isTValue(heat.measure) ? symbolOf(heat) : `Share of ${symbolOf(heat)}`}, ${heat.label}`;

/** One map under another, each with its own heading. */
export function heatTable(heats: Heat[]): Table {
  const [columns, ...rows] = heats.flatMap((heat) => {
    const names = heat.coordinates.map((j) => coordinateName(j, heat.components));
    const cell = (index: number): Cell => numberCell(heat.values[index], (value) => formatHeat(heat, value));
    return [
      [heatTitle(heat), ...names],
      ...names.map((name, i) => [name, ...names.map((_, j) => cell(i * names.length + j))]),
    ];
  });
  return { columns: columns as string[], rows };
}
