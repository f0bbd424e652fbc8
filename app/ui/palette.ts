export type Theme = 'light' | 'dark';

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

/** A colour for each theme, and a marker. */
export type SeriesStyle = Record<Theme, string> & { marker: Marker };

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
