import { useMemo, type ReactNode } from 'react';
import { resolveSettings } from '../../src/settings.ts';
import { BoundFigure } from '../figures/bound/BoundFigure.tsx';
import { useCurves } from '../results/curves.ts';
import { latticeChoice, standardChoice } from '../results/nets.ts';
import { Knob } from '../ui/controls.tsx';
import { tex, useKnobs, type Lesson } from './lesson.ts';

function Figure(): ReactNode {
  const [s, decay] = useKnobs([1, 10, 50], [0, 2, 6]);
  const settings = useMemo(
    () => resolveSettings({ m: 12, s: s.value, weights: `j^-${decay.value}` }),
    [s.value, decay.value],
  );
  const task = useCurves(settings, [latticeChoice(settings), standardChoice('sobol', settings)]);
  return (
    <BoundFigure
      task={task}
      toolbar={
        <>
          <Knob label="Dimension $s$" {...s} />
          <Knob label="Weights $γ_j$" {...decay} text={decay.value === 0 ? '1' : `$j^{−${decay.value}}$`} />
        </>
      }
    />
  );
}

export const weightsAndDimension: Lesson = {
  id: 7,
  title: 'Weights and dimension',
  body: [
    tex`In 50 dimensions, halving every axis once makes $2^{50}$ boxes. No rule with a few thousand points can be even in all directions at once. If every variable and every interaction between variables matters equally, nothing helps: this is the *curse of dimensionality*.`,
    tex`Real integrands are kinder. In $1/(1 + x_1 + x_2/4 + x_3/9 + \cdots)$, the first variable matters a lot and the fiftieth hardly at all. A *weight* $\gamma_j$ says how much variable $j$ matters. In $B$, the penalty of a dual vector is multiplied by the weights of all the variables that it involves. So CBC spends the evenness it has where it counts. The figure sets its lattice beside the net of Sobol’, interlaced in the same way.`,
    {
      exercise: tex`Set the weights to 1 and raise $s$: watch the scale, as $B$ passes a billion and its slope flattens. Now make the weights fall like $j^{-4}$ and move $s$ again. Past the first few dimensions, the lattice’s curve hardly moves, while that of interlaced Sobol’ still rises.`,
      Figure,
    },
    tex`The dotted line is the guarantee of CBC, the paper’s Theorem 2, which makes this exact. Its bound on $B$ depends on the dimension only through a product:`,
    tex`$$B \;\le\; \Bigl(\frac1{N-1} \prod_{j=1}^{s} \bigl(1 + G\,\gamma_j^{\lambda}\bigr)\Bigr)^{1/\lambda}.$$`,
    tex`Here $\lambda$ is any number with $1/(2\min(\alpha, d)) < \lambda \le 1$, and $G$ does not depend on $s$. The product stays bounded as $s$ grows exactly when $\sum_j \gamma_j^\lambda$ is finite. Then the dimension does not matter, and the faster the weights fall, the smaller $\lambda$ can be and the better the rate. A net of Sobol’ is the same whatever the weights are, which is why CBC can beat it.`,
  ],
  question: {
    prompt: tex`Which of these weights give a bound that stays finite however large $s$ gets?`,
    options: ['$γ_j = 0.01$', '$γ_j = 1/j$', '$γ_j = 1/j^2$'],
    answer: 2,
    hint: tex`Take $\lambda = 1$. Which of the three series $\sum_j \gamma_j$ converges?`,
    explanation: tex`$\sum 1/j^2$ converges, and the other two do not. With $1/j$ the bound grows like a power of $s$, and with a constant, however small, exponentially.`,
  },
};
