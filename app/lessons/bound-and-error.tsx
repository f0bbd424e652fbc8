import { useMemo, type ReactNode } from 'react';
import { DEFAULT_SETTINGS, resolveSettings, type Settings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { chartByM } from '../figures/m-axis.ts';
import { ABOUT_PAPER_EXPERIMENT, PAPER_EXPERIMENT } from '../figures/paper-experiment.ts';
import type { Series } from '../plots/line-chart.ts';
import { Plot } from '../plots/Plot.tsx';
import type { Drawing } from '../plots/spec.ts';
import { buildNet } from '../results/build.ts';
import { NET_STYLES } from '../results/net-styles.ts';
import { latticeChoice } from '../results/nets.ts';
import { scientific } from '../text/numbers.ts';
import { numberCell, type Table } from '../text/table.ts';
import { Knob } from '../ui/controls.tsx';
import { DataTable } from '../ui/DataTable.tsx';
import { compute, type Context } from '../work/compute.ts';
import { useTask } from '../work/task.ts';
import { describePicks, type Judged } from './captions.ts';
import { tex, useKnobs, type Lesson } from './lesson.ts';

const MS = [4, 5, 6, 7, 8, 9, 10];
const LAST_M = 10;

const RULES = [
  { criterion: 'sobolev', label: 'Picked by $B$', style: NET_STYLES.lattice },
  { criterion: 'worst-case', label: 'Picked by $e^2$', style: NET_STYLES['worst-case'] },
] as const;

async function judgeRule(context: Context, settings: Settings): Promise<Judged> {
  const net = await buildNet(context, latticeChoice(settings));
  const [bound, worstCase, { rmse }] = await Promise.all([
    compute(context, 'evaluate', { net, settings: { ...settings, criterion: 'sobolev' } }),
    compute(context, 'evaluate', { net, settings: { ...settings, criterion: 'worst-case' } }),
    compute(context, 'integrate', { net, randomize: 'shift', ...PAPER_EXPERIMENT }),
  ]);
  return { bound, worstCase, error: rmse ?? 0 };
}

/** `judged` has each of the rules at each m. */
function draw(judged: Judged[][]): Drawing {
  const curves = RULES.flatMap(({ label, style }, i): Series[] => {
    const shared = { style, isUnlisted: true, x: MS };
    return [
      { ...shared, label: `${label}: its $B$`, dash: 'dash', y: judged[i].map(({ bound }) => bound) },
      { ...shared, label: `${label}: its $e^2$`, y: judged[i].map(({ worstCase }) => worstCase) },
    ];
  });
  const keys = [...RULES, { label: 'Its $B$', dash: 'dash' } as const, { label: 'Its $e^2$' }];
  const series = [...curves, ...keys.map((key) => ({ ...key, x: [], y: [] }))];
  return chartByM(2, { series, yTitle: '$B$ and $e^2$' });
}

function tableAt(judged: Judged[][], ms: number[]): Table {
  const rows = ms.flatMap((m) =>
    RULES.map(({ label }, i) => {
      const { bound, worstCase, error } = judged[i][MS.indexOf(m)];
      const values = [bound, worstCase, error].map((value) => numberCell(value, (x) => scientific(x, 2)));
      return [ms.length > 1 ? `${label}, $m = ${m}$` : label.replace('Picked by', 'By'), ...values];
    }),
  );
  return { columns: [ms.length > 1 ? 'Rule' : `$m = ${ms[0]}$`, '$B$', '$e^2$', 'Error on $f$'], rows };
}

function Figure(): ReactNode {
  const [s, alpha] = useKnobs([1, 5, 10], [2, 3, 4]);
  const problem = { s: s.value, alpha: alpha.value, d: alpha.value };
  const task = useTask(problem, (context) =>
    Promise.all(
      RULES.map(({ criterion }) =>
        Promise.all(MS.map((m) => judgeRule(context, resolveSettings({ ...problem, m, criterion })))),
      ),
    ),
  );
  const judged = task.data;
  const drawing = useMemo(() => judged && draw(judged), [judged]);
  const last = judged?.map((own) => own[MS.indexOf(LAST_M)]);
  return (
    <Card
      title="Two rules, by two measures"
      about={{
        ...ABOUT_PAPER_EXPERIMENT,
        settings: { ...problem, weights: DEFAULT_SETTINGS.weights },
        randomizations: ['shift'],
      }}
      isFigure
      task={task}
      toolbar={
        <>
          <Knob label="Smoothness $α = d$" {...alpha} />
          <Knob label="Dimension $s$" {...s} />
        </>
      }
      table={judged && (() => tableAt(judged, MS))}
      caption={last && describePicks(LAST_M, last[0], last[1])}
    >
      <Plot label="The bound and the worst-case error of two rules, against m" drawing={drawing} />
      {judged && <DataTable label="The two rules" table={tableAt(judged, [LAST_M])} />}
    </Card>
  );
}

export const boundAndError: Lesson = {
  id: 10,
  title: 'A bound is not the error',
  body: [
    tex`We have used $B$ as if it were the error. It is a ceiling over it. Take the function of norm 1 that a shifted rule integrates worst, square that error, and average over all shifts. The result is the *mean square worst-case error* $e^2$, and the paper proves that`,
    tex`$$e^2 \le B.$$`,
    tex`Both are sums of penalties over the dual net. Those of $e^2$ are exact. Those of $B$ are larger and simpler, which is what lets the FFT work. If all were too large by one factor, no harm would be done: the same rule would win. But some are inflated far more than others, and so $B$ spends the rule’s evenness in the wrong places.`,
    tex`This site can compute $e^2$ itself, and run CBC on it. The figure builds one rule by each measure, and judges each by both. It also tries them on $f(x) = 1/(1 + x_1 + x_2/4 + \cdots)$, with 50 shifts.`,
    {
      exercise: tex`Go by the dashed lines, and choose a rule. Then go by the solid ones. See in the table which choice the error on $f$ agrees with. Then try the other values of $\alpha$.`,
      Figure,
    },
    tex`So a smaller bound need not mean a smaller error, above all from $\alpha = 3$ on. Nor is $e^2$ the error on your own function: it speaks of the worst one, and where two rules are close, yours may favour either. For that, there are error bars.`,
    tex`Explore calls the lattice that $e^2$ picks the *least-error rule*. A tailored net takes its prices from $e^2$ too. Both are for digital shifts, since scrambling undoes their gain.`,
  ],
  question: {
    prompt: tex`Rule P has $B = 10^{-6}$ and rule Q has $B = 10^{-8}$. What is certain?`,
    options: [
      'Q has a smaller $e^2$ than P.',
      'The $e^2$ of Q is at most $10^{−8}$.',
      'The $e^2$ of P is at least $10^{−8}$.',
    ],
    answer: 1,
    mistakes: [
      [0, tex`A lower ceiling does not say who is shorter. P may lie much further below its bound.`],
    ],
    hint: tex`$B$ bounds $e^2$ from above only.`,
    explanation: tex`That is all that a bound says. The $e^2$ of P could be anywhere below $10^{-6}$, and so below that of Q too.`,
  },
};
