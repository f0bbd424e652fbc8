import type { Theme } from '../link/theme.ts';

export type Marker =
  | 'circle'
  | 'square'
  | 'diamond'
  | 'triangle-up'
  | 'triangle-down'
  | 'pentagon'
  | 'hexagon'
  | 'triangle-left'
  | 'triangle-right';

/** One colour and one marker for a net, in every view. */
export type NetStyle = Record<Theme, string> & { marker: Marker };

/** The hues are Okabe and Ito's, which colour-blind readers can tell apart, adjusted for each background. */
export const NET_STYLES = {
  lattice: { light: '#0072b2', dark: '#56b4e9', marker: 'circle' },
  sobol: { light: '#d55e00', dark: '#f5924a', marker: 'square' },
  'sobol-2003': { light: '#b88400', dark: '#f0c73e', marker: 'diamond' },
  niederreiter: { light: '#00875f', dark: '#34c79b', marker: 'triangle-up' },
  'niederreiter-xing': { light: '#b8558c', dark: '#e29bc2', marker: 'triangle-down' },
  korobov: { light: '#5b4bb5', dark: '#a99cf5', marker: 'pentagon' },
  'random-vector': { light: '#7a5230', dark: '#c9a27e', marker: 'triangle-left' },
  random: { light: '#6b7280', dark: '#9ca3af', marker: 'hexagon' },
} satisfies Record<string, NetStyle>;

const IMPORTED_STYLES: NetStyle[] = [
  { light: '#1f2937', dark: '#f3f4f6', marker: 'triangle-right' },
  { light: '#882255', dark: '#ee77aa', marker: 'hexagon' },
  { light: '#6b7a00', dark: '#bbcc33', marker: 'square' },
  { light: '#007a87', dark: '#66d9e3', marker: 'diamond' },
];

export const importedStyle = (index: number): NetStyle => IMPORTED_STYLES[index % IMPORTED_STYLES.length];

export const INKS = {
  light: {
    text: '#1c2430',
    muted: '#566172',
    grid: '#e6e9ee',
    frame: '#aab2bf',
    paper: '#ffffff',
    tooMany: '#d55e00',
    tooFew: '#8e6bd6',
  },
  dark: {
    text: '#e6eaf0',
    muted: '#a3adbd',
    grid: '#2a323f',
    frame: '#566172',
    paper: '#171c25',
    tooMany: '#f5924a',
    tooFew: '#a99cf5',
  },
} satisfies Record<Theme, Record<string, string>>;

/** A colour "#rrggbb" with an opacity from 0 to 1, as "#rrggbbaa". */
export function fade(colour: string, opacity: number): string {
  return (
    colour +
    Math.round(255 * opacity)
      .toString(16)
      .padStart(2, '0')
  );
}

/** `count` shades of one colour, faint to solid: an order that needs no colour vision. */
export function shades(colour: string, count: number): string[] {
  return Array.from({ length: count }, (_, i) => fade(colour, 0.07 + (0.93 * i) / Math.max(count - 1, 1)));
}
