import { useMemo, type ReactNode } from 'react';
import type { Randomization } from '../../src/points/randomize.ts';
import { resolveSettings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { chartByM } from '../figures/m-axis.ts';
import { Plot } from '../plots/Plot.tsx';
import { buildNet } from '../results/build.ts';
import type { NetChoice } from '../results/choice.ts';
import { NET_STYLES } from '../results/net-styles.ts';
import { standardChoice } from '../results/nets.ts';
import { tailoredChoice } from '../results/other-rules.ts';
import { scientific } from '../text/numbers.ts';
import { numberCell, type Table } from '../text/table.ts';
import { Segmented } from '../ui/controls.tsx';
import { Rich } from '../ui/Rich.tsx';
import { compute, type Context } from '../work/compute.ts';
import { useTask } from '../work/task.ts';
import { describeContest, CONTESTS, CONTEST_MS, CONTEST_RUNS, type Contest } from './contests.ts';
import { tex, useKnobs, type Lesson } from './lesson.ts';

const RUNNERS = [
  { label: 'Tailored net', style: NET_STYLES.tailored },
  { label: 'Scrambled Sobol’', style: NET_STYLES.sobol },
  { label: 'Monte Carlo', style: NET_STYLES.random },
];

/** The error of each runner at each m. */
function race(context: Context, { integrand, s, weights }: Contest): Promise<number[][]> {
  const settings = resolveSettings({ m: CONTEST_MS.at(-1), s, d: 1, weights });
  const errors = (choice: NetChoice | undefined, randomize: Randomization): Promise<number[]> =>
    Promise.all(
      CONTEST_MS.map(async (m) => {
        const net = choice ? await buildNet(context, choice, m) : { base: 2, m, s, d: 1 };
        const { rmse } = await compute(context, 'integrate', { net, randomize, integrand, ...CONTEST_RUNS });
        return rmse ?? 0;
      }),
    );
  return Promise.all([
    errors(tailoredChoice(settings), 'shift'),
    errors(standardChoice('sobol', settings), 'linear'),
    errors(undefined, 'none'),
  ]);
}

const errorTable = (errors: number[][]): Table => ({
  columns: ['$m$', ...RUNNERS.map(({ label }) => label)],
  rows: CONTEST_MS.map((m, i) => [numberCell(m), ...errors.map((own) => numberCell(own[i], scientific))]),
});

function Race(): ReactNode {
  const [kind] = useKnobs([0, 0, CONTESTS.length - 1]);
  const contest = CONTESTS[kind.value];
  const { integrand, s, weights } = contest;
  const task = useTask(contest, (context) => race(context, contest));
  const errors = task.data;
  const drawing = useMemo(() => {
    const series = errors?.map((y, i) => ({ ...RUNNERS[i], x: CONTEST_MS, y }));
    return series && chartByM(2, { series, yTitle: 'Root mean square error' });
  }, [errors]);
  return (
    <Card
      name="race"
      title="Three kinds of points, five kinds of function"
      about={{ settings: { s, weights }, integrand: { formula: integrand }, ...CONTEST_RUNS }}
      isFigure
      task={task}
      toolbar={<Segmented label="Function" {...kind} options={CONTESTS.map(({ name }, i) => [i, name])} />}
      table={errors && (() => errorTable(errors))}
      caption={errors && describeContest(errors[0], errors[1])}
    >
      <p>
        <Rich>{contest.text}</Rich>
      </p>
      <Plot label="The error of each kind of points against m" drawing={drawing} />
    </Card>
  );
}

/** docs/estimate.md has the measurements. */
const ADVICE = [
  ['Smooth, and you need an error bar', 'A tailored net. This is where higher order pays.'],
  [
    'Very smooth, in up to a few dozen variables',
    'A sparse grid, if you can do without an error bar. It can beat us fiftyfold and more.',
  ],
  [
    'Smooth, in hundreds of variables',
    'A rank-1 lattice with the tent map, which is ahead of us there if you know its weights.',
  ],
  [
    'Kinks, jumps or normal inputs',
    'Scrambled Sobol’ points. They do about as well as ours, and every library has them.',
  ],
  [
    'Dozens of variables that all act together',
    'Scrambled Sobol’ points again, but expect little gain on Monte Carlo.',
  ],
];

function Advice(): ReactNode {
  return (
    <table className="prose advice">
      <thead>
        <tr>
          <th scope="col">Your function</th>
          <th scope="col">What to use</th>
        </tr>
      </thead>
      <tbody>
        {ADVICE.map(([situation, choice]) => (
          <tr key={situation}>
            <th scope="row">{situation}</th>
            <td>{choice}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const whichPoints: Lesson = {
  id: 14,
  title: 'Which points should I use?',
  body: [
    tex`Everything since the fourth lesson has leaned on smoothness, and on weights that fall. Many real functions have neither. And the rival to beat is not Monte Carlo, but plain Sobol’ points with scrambling, which need no search and no weights.`,
    tex`Three things spoil smoothness most often. One is a jump. A *kink* is a sudden change of slope, as in the payoff of an option. And a *normal input* turns a coordinate into a Gaussian variable, which runs off to infinity at the ends of the interval.`,
    {
      exercise: tex`Go through the five functions, and watch the gap between the two nets. Where is the tailored one clearly ahead?`,
      Figure: Race,
    },
    tex`Without smoothness, or with many variables that all matter, we lose the higher order. The two nets are then about level. Both stay ahead of random points, but in the last case only a little, and only once $N$ is large.`,
    tex`Two other methods deserve a look, and this site builds neither. A *rank-1 lattice* takes the multiples of one point, modulo 1. If each coordinate is then folded by the *tent map* $1 - |2x - 1|$, it has second order on smooth functions too. A *sparse grid* combines small grids of Gauss points, and adds more where they help. It is hard to beat on a very smooth function, but it has no error bar, and one kink can ruin it.`,
    { Figure: Advice },
    tex`If you do not know what your function is like, type it into the Integration view. That tailors a net to it, gives the 99% interval, and runs this same race.`,
  ],
  question: {
    prompt: tex`You want the probability that a load passes a limit, so $f$ is 1 or 0. What should you expect of a tailored net?`,
    options: [
      'An error near $N^{−2}$',
      'About the error of scrambled Sobol’ points',
      'A larger error than Monte Carlo’s',
    ],
    answer: 1,
    mistakes: [
      [0, tex`That rate needs two derivatives, and this $f$ has a jump.`],
      [2, tex`The points are still evenly spread, which helps wherever $f$ is constant.`],
    ],
    hint: tex`Choose the jump in the figure.`,
    explanation: tex`At a jump, $f$ is nothing like a polynomial, so the later digits gain nothing. The even spread still does.`,
  },
};
