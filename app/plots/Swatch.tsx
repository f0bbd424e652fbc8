import type { ReactNode } from 'react';
import { useTheme } from '../link/theme.ts';
import type { SeriesStyle } from '../ui/palette.ts';
import { markerOutline } from './scatter.ts';

/** A series' marker, in its colour. */
export function Swatch({ style }: { style: SeriesStyle }): ReactNode {
  return (
    <svg className="swatch" viewBox="0 0 14 14" aria-hidden="true">
      <path d={`M7 7${markerOutline(style.marker, 4.3)}`} fill={style[useTheme()]} />
    </svg>
  );
}
