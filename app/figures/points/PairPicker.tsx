import type { ReactNode } from 'react';
import { plural } from '../../../src/errors.ts';
import { setLink, useChoice } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { fitPair } from '../../results/clouds.ts';
import { range } from '../../text/range.ts';
import { Select } from '../../ui/controls.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';

/** A longer list is easier to type into than to scroll. */
const MAX_LISTED = 200;

const subscript = (n: number): string => String(n).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

/** The pair of coordinates in the link, from 0. */
export function usePair(count: number): [number, number] {
  return fitPair([useChoice('x') - 1, useChoice('y') - 1], count);
}

interface PickerProps {
  label: string;
  /** From 0. */
  value: number;
  count: number;
  components: boolean;
  onChange(value: number): void;
}

export function CoordinatePicker({ label, value, count, components, onChange }: PickerProps): ReactNode {
  const props = { label, value: value + 1, onChange: (j: number) => onChange(j - 1) };
  if (count > MAX_LISTED) return <NumberInput {...props} min={1} max={count} />;
  return (
    <Select
      {...props}
      isLabelHidden
      options={range(1, count).map((j) => [j, `${components ? 'y' : 'x'}${subscript(j)}`])}
    />
  );
}

export function PairPicker({ count, components }: { count: number; components: boolean }): ReactNode {
  const pair = usePair(count);
  const coordinates = plural(count, components ? 'component' : 'coordinate');
  useRangeNotice({ x: pair[0] + 1, y: pair[1] + 1 }, `the points have ${coordinates}`);
  const picker = (key: 'x' | 'y', label: string, value: number): ReactNode => (
    <CoordinatePicker
      label={label}
      value={value}
      count={count}
      components={components}
      onChange={(j) => setLink({ x: pair[0] + 1, y: pair[1] + 1, [key]: j + 1 })}
    />
  );
  return (
    <span className="control">
      {picker('x', 'Horizontal', pair[0])}
      {count <= MAX_LISTED && 'against'}
      {picker('y', 'Vertical', pair[1])}
    </span>
  );
}
