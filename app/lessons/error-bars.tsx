import type { ReactNode } from 'react';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { RANDOMIZATIONS } from '../../src/points/randomize.ts';
import { resolveSettings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { EstimateTable } from '../figures/integration/EstimateTable.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { useClouds } from '../results/clouds.ts';
import { useIntegration, type Integration } from '../results/integration.ts';
import { latticeChoice } from '../results/nets.ts';
import { scientific } from '../text/numbers.ts';
import { RANDOMIZATION_NAMES } from '../text/randomizations.ts';
import { Knob, Select } from '../ui/controls.tsx';
import { Rich } from '../ui/Rich.tsx';
import { together } from '../work/task.ts';
import { tex, useKnobs, type Lesson } from './lesson.ts';

const SETTINGS = resolveSettings({ m: 7, s: 2 });
const NETS = [latticeChoice(SETTINGS)];

function describe(integration: Integration | undefined): string {
  const { results, exact = NaN } = integration?.methods[0] ?? {};
  const { estimate = NaN, rmse } = results?.[SETTINGS.m] ?? {};
  return `Estimated error: ${scientific(rmse ?? NaN, 2)}. True error: ${scientific(Math.abs(estimate - exact), 2)}.`;
}

function Figure(): ReactNode {
  const [kind, seed, replications] = useKnobs([1, 1, 3], [1, 1, 30], [2, 10, 160]);
  const randomize = RANDOMIZATIONS[kind.value];
  const plain = useClouds(SETTINGS, NETS, { pair: [0, 1] });
  const moved = useClouds(SETTINGS, NETS, { pair: [0, 1], randomize, seed: seed.value });
  const estimates = useIntegration(SETTINGS, NETS, [randomize], {
    integrand: TEST_FUNCTIONS.paper.formula,
    replications: replications.value,
    seed: seed.value,
  });
  const labels = ['As constructed', RANDOMIZATION_NAMES[randomize]];
  return (
    <>
      <Card
        title="One net, randomized"
        isFigure
        task={together(moved, plain, estimates)}
        caption="The ring is point 0. It lands anywhere, yet the points stay evenly spread."
        toolbar={
          <>
            <Select
              label="Kind"
              {...kind}
              options={[1, 2, 3].map((i) => [i, RANDOMIZATION_NAMES[RANDOMIZATIONS[i]]])}
            />
            <Knob label="Seed" {...seed} />
            <Knob label="Replications $r$" {...replications} />
          </>
        }
      >
        <p role="status">
          <Rich>{describe(estimates.data)}</Rich>
        </p>
        <Projections
          clouds={
            plain.data &&
            moved.data &&
            [...plain.data, ...moved.data].map((cloud, i) => ({ ...cloud, label: labels[i], t: undefined }))
          }
          highlight={0}
        />
      </Card>
      <EstimateTable task={estimates} />
    </>
  );
}

export const errorBars: Lesson = {
  title: 'Randomizing for an error bar',
  before: [
    tex`A fixed rule gives one number, and no sign of how wrong it is. Monte Carlo has an error bar for free. We can have both, by adding randomness that does not spoil the net.`,
    tex`A *digital shift* draws one random point and adds its binary digits to those of every point, without carries. That only swaps elementary boxes with each other, so a net stays a net. Yet each point by itself is now uniformly random, and so the average $Q$ of $f$ is an unbiased estimate of the integral.`,
    tex`Do this $r$ times independently, and report the mean $\bar Q$ of the results $Q_1, \dots, Q_r$. Their spread estimates its error:`,
    tex`$$\text{error} \approx \sqrt{\frac1{r(r-1)} \sum_{l=1}^{r} \bigl(Q_l - \bar Q\bigr)^2}.$$`,
  ],
  Figure,
  exercise: tex`Move the seed, and compare the estimated error with the true one: the true error is seldom more than twice the estimate. Then go from 10 replications to 160, and see how little that buys.`,
  after: [
    tex`*Scrambling* goes further. Whether it flips a digit depends, at random, on the digits before it. It has to act on the components, before interlacing, or it would destroy the higher order. It can gain another factor near $N^{-1/2}$, but the paper found that beyond one dimension the much cheaper shift does about as well.`,
    tex`Replications are plain Monte Carlo, with its slow rate. So take only as many as the error bar needs, ten to fifty, and spend the rest of the work on $N$.`,
  ],
  question: {
    prompt: tex`You go from 10 replications to 90, with the same $N$. About how many times smaller does the error get?`,
    answer: 3,
    hint: tex`The mean of $r$ independent estimates has an error proportional to $1/\sqrt r$.`,
    explanation: tex`Nine times the work gains $\sqrt 9 = 3$. Eight times as many points could have gained a factor near 64.`,
  },
};
