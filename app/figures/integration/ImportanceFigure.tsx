import type { Data } from 'plotly.js';
import { useMemo, type ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import type { Experiment } from '../../../src/integration/integrate.ts';
import { setLink, useSettings } from '../../link/link.ts';
import { Plot } from '../../plots/Plot.tsx';
import { axis, type Drawing } from '../../plots/spec.ts';
import { useFit, type Fit } from '../../results/fit.ts';
import { NET_STYLES } from '../../results/net-styles.ts';
import { coordinateName } from '../../text/coordinates.ts';
import { brief } from '../../text/numbers.ts';
import { numberCell, type Table } from '../../text/table.ts';
import { isLevel } from '../../text/trend.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { INKS } from '../../ui/palette.ts';
import { Card } from '../card/Card.tsx';
import { aboutIntegrand } from './about.ts';
import { fitWeights, NO_FIT } from './fit-weights.ts';

const WIDEST_BAR = 40;
const MOST_TICKS = 20;
/** The caption names the coordinates that make up this much of the importance, if they are this few. */
const MOST_OF_IT = 0.95;
const MAX_NAMED = 5;

function draw({ importance, importanceHalfWidth, weights }: Fit): Drawing {
  const s = importance.length;
  const top = 1.05 * Math.max(...importance.map((share, j) => Math.min(1, share + importanceHalfWidth[j])));
  // Plotly is loaded without its bars. These are strokes, under unseen points that answer the pointer.
  const points = {
    type: 'scatter',
    mode: 'markers',
    x: importance.map((_, j) => j + 1),
    y: importance,
    customdata: weights.map((weight, j) => [weight, importanceHalfWidth[j]]),
    marker: { opacity: 0 },
    hovertemplate:
      'Coordinate %{x}: %{y:.2~%} ± %{customdata[1]:.2~%}<br>Weight %{customdata[0]}<extra></extra>',
  } as Data;
  return ({ theme }) => ({
    data: [points],
    layout: {
      margin: { l: 60, r: 10, t: 10, b: 42 },
      hovermode: 'x',
      xaxis: axis(theme, 'Coordinate $j$', {
        range: [0.5, s + 0.5],
        showgrid: false,
        exponentformat: 'none',
        ...(s <= MOST_TICKS && { dtick: 1 }),
      }),
      yaxis: axis(theme, 'Variance that it takes part in, ± 99%', {
        range: [0, top],
        tickformat: '~%',
        showgrid: false,
      }),
    },
    layers: ({ left, top: above, width, height }) => {
      const y = (share: number): number => above + height * (1 - Math.min(Math.max(share / top, 0), 1));
      const upright = (j: number, from: number, to: number): string =>
        `M${left + (width * (j + 0.5)) / s} ${y(from)}V${y(to)}`;
      const thickness = Math.max(1, Math.min(WIDEST_BAR, (0.7 * width) / s));
      const whiskers = importanceHalfWidth.map((half, j) =>
        upright(j, importance[j] - half, importance[j] + half),
      );
      return [
        {
          path: importance.map((share, j) => upright(j, 0, share)).join(''),
          stroke: NET_STYLES.lattice[theme],
          thickness,
        },
        { path: whiskers.join(''), stroke: INKS[theme].text, thickness: Math.min(1.5, thickness / 4) },
      ];
    },
  });
}

function describeLeaders(importance: number[]): string {
  const total = importance.reduce((sum, share) => sum + share);
  if (total === 0) return '';
  const leaders = [];
  let covered = 0;
  for (const j of [...importance.keys()].sort((i, k) => importance[k] - importance[i])) {
    if (covered >= MOST_OF_IT * total) break;
    covered += importance[j];
    leaders.push(coordinateName(j, false));
  }
  const [first, ...rest] = leaders;
  if (leaders.length > MAX_NAMED)
    return `${first} matters most, and it takes ${grouped(leaders.length)} of the ${grouped(importance.length)} coordinates to make up ${100 * MOST_OF_IT}% of the effect.`;
  const then = rest.length > 0 ? `, then ${rest.join(', ')}` : '';
  return `${first} matters most${then}.${leaders.length < importance.length ? ' The rest matter little.' : ''}`;
}

function describeGain({ gain, isAgainstShown, settings: { m } }: Fit): string {
  if (gain === undefined) return '';
  const other = isAgainstShown
    ? 'the rule that was on show before'
    : 'the same search with weights $j^{−2}$, which is not on show';
  const against = `At $m = ${m}$, against ${other}, the fitted weights`;
  if (isLevel(gain)) return ` ${against} leave the estimated error as it is.`;
  return gain > 1
    ? ` ${against} cut the estimated error by a factor of ${brief(gain)}.`
    : ` ${against} raise the estimated error by a factor of ${brief(1 / gain)}. That varies with $m$.`;
}

const fitTable = ({ importance, importanceHalfWidth, weights }: Fit): Table => ({
  columns: ['$j$', 'Share of the variance', '± (99%)', 'Weight $γ_j$'],
  rows: weights.map((weight, j) => [
    numberCell(j + 1),
    numberCell(importance[j], brief),
    numberCell(importanceHalfWidth[j], brief),
    numberCell(weight),
  ]),
});

/** Each coordinate's total effect on the integrand, from which its weight is fitted. */
export function ImportanceFigure({ experiment }: { experiment: Experiment }): ReactNode {
  const settings = useSettings();
  const task = useFit(settings, experiment);
  const fit = task.data;
  const drawing = useMemo(() => fit && draw(fit), [fit]);
  return (
    <Card
      title="Which coordinates matter"
      about={{
        settings: { s: settings.s },
        integrand: aboutIntegrand(experiment.integrand),
        seed: experiment.seed,
      }}
      isFigure
      task={task}
      table={fit && (() => fitTable(fit))}
      caption={fit && describeLeaders(fit.importance) + describeGain(fit)}
      controls={
        <Button
          label={fit?.isInUse === false ? 'Close' : 'Forget the fit'}
          onClick={() => setLink(fit?.isInUse === false ? { fit: undefined } : NO_FIT)}
        />
      }
    >
      {fit?.warnings.map(({ code, message }) => (
        <Callout key={code} tone="warning">
          {message}
        </Callout>
      ))}
      {fit && !fit.isInUse && (
        <Callout role="status" action={{ label: 'Fit them again', run: () => fitWeights(experiment) }}>
          The rule’s weights are not those that fit this integrand.
        </Callout>
      )}
      <Plot label="The share of the variance in which each coordinate takes part" drawing={drawing} />
    </Card>
  );
}
