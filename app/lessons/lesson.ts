import type { ComponentType } from 'react';
import { parseModulus } from '../../src/algebra/modulus.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import { setLink, useChoice } from '../link/link.ts';
import { useRangeNotice } from '../link/range-notice.ts';
import { getCloud, type Cloud } from '../results/clouds.ts';
import { NET_STYLES } from '../results/net-styles.ts';
import { compute, type Context } from '../work/compute.ts';
import { useTask, type Task } from '../work/task.ts';
import type { Question } from './judge.ts';

/** A figure. What to try in it stands just above it, and so beside its controls. */
interface Exhibit {
  exercise?: string;
  Figure: ComponentType;
}

export interface Lesson {
  /** Its number in links and in stored progress. It never changes, whatever the order on screen. */
  id: number;
  title: string;
  /** Figures, and paragraphs with TeX between dollar signs. One that starts with $$ is a displayed formula. */
  body: (string | Exhibit)[];
  question: Question;
}

export const tex = String.raw;

export type KnobRange = [least: number, initial: number, most: number];

export interface KnobState {
  value: number;
  min: number;
  max: number;
  onChange(value: number): void;
}

/** The controls of all of a lesson's figures, kept in the link. `setAll` changes several at once. */
export function useKnobs(...ranges: KnobRange[]): KnobState[] & { setAll(values: number[]): void } {
  const stored = useChoice('knobs');
  const values = ranges.map(([least, initial, most], i) =>
    Math.min(most, Math.max(least, stored[i] ?? initial)),
  );
  const limits = ranges.map(([least, , most]) => `${least} to ${most}`).join(', ');
  useRangeNotice({ knobs: values.slice(0, stored.length) }, `this lesson’s controls run from ${limits}`);
  const setAll = (all: number[]): void => setLink({ knobs: String(all) }, true);
  const knobs = ranges.map(([min, , max], i) => ({
    value: values[i],
    min,
    max,
    onChange: (value: number) => setAll(values.with(i, value)),
  }));
  return Object.assign(knobs, { setAll });
}

/** The lattice (1, q) with 2^m points, not interlaced. */
export function getPlainLattice(context: Context, m: number, q: number): Promise<DigitalNet> {
  const modulus = parseModulus({ base: 2, m });
  return compute(context, 'lattice', { base: 2, d: 1, modulus, generatingVector: [1, q] });
}

export function usePlainLattice(m: number, q: number): Task<Cloud> {
  return useTask([m, q], async (context) => {
    const net = await getPlainLattice(context, m, q);
    return getCloud(context, { id: 'lattice', label: `$q = ${q}$`, style: NET_STYLES.lattice }, net, {
      pair: [0, 1],
    });
  });
}

/** A plain lattice's points lie on the corners of their cells. In the middle, it is clear which cell each is in. */
export function centre(cloud: Cloud): Cloud {
  const shift = (value: number): number => value + 0.5 / cloud.x.length;
  return { ...cloud, x: cloud.x.map(shift), y: cloud.y.map(shift) };
}
