// One colour and one marker for a net, in every view.
import type { SeriesStyle } from '../ui/palette.ts';

/** The hues are Okabe and Ito's, which colour-blind readers can tell apart, adjusted for each background. */
export const NET_STYLES = {
  lattice: { light: '#0072b2', dark: '#56b4e9', marker: 'circle' },
  sobol: { light: '#d55e00', dark: '#f5924a', marker: 'square' },
  'sobol-2003': { light: '#b88400', dark: '#f0c73e', marker: 'diamond' },
  niederreiter: { light: '#00875f', dark: '#34c79b', marker: 'triangle-up' },
  'niederreiter-xing': { light: '#b8558c', dark: '#e29bc2', marker: 'triangle-down' },
  korobov: { light: '#5b4bb5', dark: '#a99cf5', marker: 'pentagon' },
  'random-vector': { light: '#7a5230', dark: '#c9a27e', marker: 'triangle-left' },
  'worst-case': { light: '#00796b', dark: '#4dd0c0', marker: 'diamond' },
  tailored: { light: '#4d7c0f', dark: '#a3e635', marker: 'pentagon' },
  single: { light: '#3d4f66', dark: '#c5d3e6', marker: 'triangle-up' },
  paper: { light: '#8e44ad', dark: '#cf9be8', marker: 'diamond' },
  random: { light: '#6b7280', dark: '#9ca3af', marker: 'hexagon' },
} satisfies Record<string, SeriesStyle>;

const IMPORTED_STYLES: SeriesStyle[] = [
  { light: '#1f2937', dark: '#f3f4f6', marker: 'triangle-right' },
  { light: '#882255', dark: '#ee77aa', marker: 'hexagon' },
  { light: '#6b7a00', dark: '#bbcc33', marker: 'square' },
  { light: '#007a87', dark: '#66d9e3', marker: 'diamond' },
];

export const importedStyle = (index: number): SeriesStyle => IMPORTED_STYLES[index % IMPORTED_STYLES.length];

const PIN_STYLES: SeriesStyle[] = [
  { light: '#aa3377', dark: '#f28cc4', marker: 'triangle-up' },
  { light: '#997700', dark: '#e6c84f', marker: 'diamond' },
  { light: '#117733', dark: '#6fd08c', marker: 'triangle-down' },
  { light: '#332288', dark: '#b3a8ff', marker: 'square' },
  { light: '#663333', dark: '#e0b0a0', marker: 'pentagon' },
  { light: '#33444d', dark: '#d5e0e6', marker: 'triangle-left' },
];

/** More could not be told apart. */
export const MAX_PINS = PIN_STYLES.length;

export const pinStyle = (index: number): SeriesStyle => PIN_STYLES[index];
