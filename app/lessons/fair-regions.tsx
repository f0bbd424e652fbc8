import type { ReactNode } from 'react';
import { resolveSettings } from '../../src/settings.ts';
import { RegionFigure } from '../figures/regions/RegionFigure.tsx';
import { buildNet } from '../results/build.ts';
import { getCloud } from '../results/clouds.ts';
import { NET_STYLES } from '../results/net-styles.ts';
import { latticeChoice } from '../results/nets.ts';
import { useTask } from '../work/task.ts';
import { tex, type Lesson } from './lesson.ts';

const PLAIN_AND_INTERLACED = [
  { label: 'Plain lattice', style: NET_STYLES.niederreiter, settings: resolveSettings({ m: 4, s: 2, d: 1 }) },
  { label: 'Interlaced lattice', style: NET_STYLES.lattice, settings: resolveSettings({ m: 4, s: 2, d: 2 }) },
];

export function Regions(): ReactNode {
  const task = useTask([], (context) =>
    Promise.all(
      PLAIN_AND_INTERLACED.map(async ({ label, style, settings }) => {
        const net = await buildNet(context, latticeChoice(settings));
        return getCloud(context, { id: label, label, style }, net, { pair: [0, 1], alpha: 2 });
      }),
    ),
  );
  return (
    <RegionFigure
      about={{ settings: { ...PLAIN_AND_INTERLACED[0].settings, d: undefined } }}
      task={task}
      base={2}
      alpha={2}
      digits={8}
    />
  );
}

export const fairRegions: Lesson = {
  id: 13,
  title: 'Fair regions',
  body: [
    tex`Back to the square, where the table of digits has columns for both coordinates. Interlaced points looked no more even there, since the eye and the elementary boxes judge only the leading digits. Fix any digits instead, and the points that have them lie in a *region* of stripes. Each fixed digit halves its area, and the region is fair if its share of the points halves too. That fails exactly when some of the fixed columns clash.`,
    tex`No net is fair on every region, but late digits count for little. So give a region a *depth*: add up the positions of the last two fixed digits of each coordinate. Two, because we ask no more of $f$ than that it is nearly a parabola from close up, and a parabola takes digits in pairs. Shallow regions matter most.`,
    tex`If all regions up to the depth $2m - t_2$ are fair, the least such $t_2$ is the *t-value of order 2*. Again, smaller is better.`,
    {
      exercise: tex`Press digit 5 of $x_1$. The plain lattice has only zeros after its fourth digit, and fails at once. Then hunt for a region that the interlaced one gets wrong, or let the page find the largest or the shallowest.`,
      Figure: Regions,
    },
    tex`A plain lattice fails at the depth $m + 1$, so its $t_2$ is at least $m$, and grows with it. Interlacing gives up a little of $t$, and in return keeps $t_2$ small.`,
    tex`The same works with any number in place of two. A function has the *smoothness* $\alpha$ if it has $\alpha$ derivatives in each variable, and its error then falls nearly like $N^{-\min(\alpha, d)}$. So choose $d = \alpha$. A larger $d$ gains nothing, and needs a good net in more dimensions, which is harder to find.`,
  ],
  question: {
    prompt: tex`A region fixes digits 1, 2 and 5 of $x_1$, and digit 3 of $x_2$. What is its depth?`,
    answer: 10,
    mistakes: [
      [11, tex`Only the last two fixed digits of $x_1$ count.`],
      [8, tex`Two digits count in each coordinate, not two in all.`],
      [4, tex`That is the number of fixed digits. The depth adds up their positions.`],
    ],
    hint: tex`Take the two highest positions of $x_1$, and the only one of $x_2$. Or fix those digits in the figure.`,
    explanation: tex`$2 + 5 + 3 = 10$. Digit 1 halves the area, and adds nothing to the depth.`,
  },
};
