import type { Step } from '../../results/step.ts';
import type { About } from '../../text/about.ts';

/** The components before a step are named where the user has picked any. */
export function aboutStep({ settings, index, walk, plain }: Step): About {
  const earlier = walk.vector.slice(0, index).join(', ');
  const isPlain = earlier === plain.vector.slice(0, index).join(', ');
  const step = { component: index + 1 };
  return { settings, more: isPlain ? step : { ...step, after: earlier } };
}
