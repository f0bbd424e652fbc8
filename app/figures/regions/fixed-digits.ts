// The fixed digits in the link.
import { useMemo } from 'react';
import type { FixedDigit } from '../../../src/geometry/regions.ts';
import { setLink, useChoice } from '../../link/link.ts';
import { formatChoice } from '../../link/params.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { toPlainText } from '../../text/markup.ts';

/** The shallowest unfair region of any net that the page can show lies within this many digits. */
const LAST_POSITION = 200;

const toLink = ({ coordinate, position, value }: FixedDigit): number[] => [coordinate + 1, position, value];

export function setFixedDigits(fixed: FixedDigit[]): void {
  const sorted = fixed.toSorted((x, y) => x.coordinate - y.coordinate || x.position - y.position);
  setLink({ fixed: formatChoice(sorted.map(toLink)) });
}

/** Coordinate 0 is the horizontal one, and 1 the vertical. */
export function useFixedDigits(base: number): FixedDigit[] {
  const given = useChoice('fixed');
  const fixed = useMemo(
    () =>
      given
        .filter(([axis, position], i) => i === given.findIndex(([j, a]) => j === axis && a === position))
        .filter(([, position]) => position <= LAST_POSITION)
        .map(([axis, position, value]) => ({
          coordinate: axis - 1,
          position,
          value: Math.min(value, base - 1),
        })),
    [given, base],
  );
  useRangeNotice(
    { fixed: fixed.map(toLink) },
    `each of the first ${LAST_POSITION} digits can be fixed once, to at most ${base - 1}`,
  );
  return fixed;
}

/** As plain text, with a star for each free digit: "x1 = 0.0***0". `names` are those of the two coordinates. */
export function describeFixed(names: string[], fixed: FixedDigit[], base: number): string {
  const patterns = names.flatMap((name, j) => {
    const own = fixed.filter(({ coordinate }) => coordinate === j);
    const digits = new Array<string>(Math.max(0, ...own.map(({ position }) => position))).fill('*');
    for (const { position, value } of own) digits[position - 1] = String(value);
    return own.length > 0 ? `${toPlainText(name)} = 0.${digits.join(base > 10 ? ' ' : '')}` : [];
  });
  return patterns.join(', ') || 'none';
}
