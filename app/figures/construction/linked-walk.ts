// The walk through CBC that the link describes.
import { useMemo } from 'react';
import { grouped, plural } from '../../../src/errors.ts';
import type { Settings } from '../../../src/settings.ts';
import { setLink, useLink } from '../../link/link.ts';
import { formatChoice } from '../../link/params.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { useStep, walkSettings, type Step } from '../../results/step.ts';
import type { Task } from '../../work/task.ts';

interface LinkedWalk {
  settings: Settings;
  /** The component being chosen, and the earlier one that it is plotted against, from 0. */
  index: number;
  partner: number;
  /** The user's own components, by index. */
  picks: Record<number, number>;
  task: Task<Step>;
  /** Takes q for the component being chosen. */
  pick(q: number): void;
}

export function useWalk(): LinkedWalk {
  const { settings: wanted, choices } = useLink();
  const settings = useMemo(() => walkSettings(wanted), [wanted]);
  const { base, m, s, d } = settings;
  const index = Math.min(choices.step, d * s) - 1;
  const validPicks = choices.picks.filter(([r, q]) => r <= d * s && q < base ** m);
  const picks = Object.fromEntries(validPicks.map(([r, q]) => [r - 1, q]));
  const partner = Math.max(0, Math.min(choices.x, index) - 1);
  const task = useStep(settings, index, picks, partner);

  const components = `the rule has ${plural(d * s, 'component')}`;
  useRangeNotice({ step: index + 1 }, components);
  useRangeNotice({ picks: validPicks }, `${components}, each at most ${grouped(base ** m - 1)}`);
  useRangeNotice({ x: partner + 1 }, `component ${index + 1} is set against an earlier one`);

  const pick = (q: number): void => {
    const others = choices.picks.filter(([r]) => r !== index + 1);
    const all = q === task.data?.winner ? others : [...others, [index + 1, q]];
    setLink({ picks: formatChoice(all) || undefined }, true);
  };
  return { settings, index, partner, picks, task, pick };
}
