import type { ReactNode } from 'react';

/** Keeps the place of plots that are not there yet. */
export function Placeholder({ shape, count = 1 }: { shape: 'square' | 'chart'; count?: number }): ReactNode {
  return Array.from({ length: count }, (_, i) => (
    <div key={i} className={`plot plot-${shape} placeholder`} />
  ));
}
