import type { ReactNode } from 'react';
import { setLink, useChoice, useSettings } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { hasQuantity, type Measure } from '../../results/quantities.ts';
import { SYMBOLS } from '../../text/criteria.ts';
import { Segmented } from '../../ui/controls.tsx';

/** The link's choice of B, e² or both, as far as the base allows it. */
export function useMeasure(fallback: Measure): Measure {
  const asked = useChoice('measure') ?? fallback;
  const measure = hasQuantity(useSettings(), 'error') ? asked : 'bound';
  useRangeNotice({ measure }, 'e² is computed in base 2 only');
  return measure;
}

export function MeasureSwitch({ measure }: { measure: Measure }): ReactNode {
  if (!hasQuantity(useSettings(), 'error')) return null;
  return (
    <Segmented
      label="The bound, the error itself, or both"
      value={measure}
      options={[
        ['bound', SYMBOLS.bound],
        ['error', SYMBOLS.error],
        ['both', 'Both'],
      ]}
      onChange={(next) => setLink({ measure: next })}
    />
  );
}
