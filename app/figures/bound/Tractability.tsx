import { useMemo, type ReactNode } from 'react';
import { unlessRefused } from '../../../src/errors.ts';
import { parseWeights } from '../../../src/weights/weights.ts';
import type { Settings } from '../../../src/settings.ts';
import { setLink, useChoice, useSettings } from '../../link/link.ts';
import { lineChart } from '../../plots/line-chart.ts';
import { Plot } from '../../plots/Plot.tsx';
import { NET_STYLES } from '../../results/net-styles.ts';
import { symbolOf } from '../../text/criteria.ts';
import { numberCell } from '../../text/table.ts';
import { Select } from '../../ui/controls.tsx';
import { compute } from '../../work/compute.ts';
import { useTask } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';

const DIMENSIONS = [1, 2, 3, 5, 10, 20, 30, 50, 100, 200, 300, 500, 1000, 2000, 5000, 10_000];
const USUAL_REACH = 1000;
const EPSILONS = [0.1, 0.01, 0.001, 1e-4, 1e-6, 1e-8];

/** The settings in as many dimensions as their weights reach: a formula goes on, and a list ends. */
function extended(settings: Settings): Settings {
  const wider = { ...settings, s: Math.max(settings.s, USUAL_REACH) };
  const weights = unlessRefused(() => parseWeights(wider));
  return weights && weights.kind !== 'subsets' ? wider : settings;
}

interface Growth {
  /** What the theorem bounds. */
  symbol: string;
  base: number;
  dimensions: number[];
  ms: number[];
}

function describeGrowth({ symbol, base, dimensions, ms }: Growth): string {
  const s = dimensions[dimensions.length - 1];
  const m = ms[ms.length - 1];
  const earlier = dimensions.findLastIndex((dimension) => dimension <= s / 10);
  const before = earlier < 0 ? '' : `, against $${base}^{${ms[earlier]}}$ at $s = ${dimensions[earlier]}$`;
  return `Theorem 2 guarantees ${symbol} ≤ $ε^2$ at $s = ${s}$ with $${base}^{${m}}$ points${before}.`;
}

export function Tractability(): ReactNode {
  const settings = useSettings();
  const epsilon = useChoice('epsilon');
  const task = useTask([settings, epsilon], async (context): Promise<Growth> => {
    const problem = extended(settings);
    const dimensions = [...DIMENSIONS.filter((s) => s < problem.s), problem.s];
    return {
      symbol: symbolOf(settings),
      base: settings.base,
      dimensions,
      ms: await Promise.all(dimensions.map((s) => compute(context, 'sufficientM', { problem, s, epsilon }))),
    };
  });
  const { data } = task;
  const drawing = useMemo(() => {
    if (!data) return undefined;
    const series = [
      { label: 'Points that suffice', style: NET_STYLES.lattice, x: data.dimensions, y: data.ms },
    ];
    const tickvals = data.dimensions.filter((s) => data.dimensions.length < 8 || /^10*$/.test(String(s)));
    return lineChart({
      series,
      xTitle: 'Dimension $s$',
      yTitle: `$m$, for $N(ε, s) ≤ ${data.base}^m$`,
      xAxis: { type: 'log', tickvals, exponentformat: 'none' },
      isLinear: true,
    });
  }, [data]);
  const options = [...new Set([...EPSILONS, epsilon])].map((value): [number, string] => [
    value,
    value < 1e-3 ? value.toExponential() : String(value),
  ]);
  return (
    <Card
      name="points-needed"
      about={{ settings: { ...settings, m: undefined, s: undefined }, more: { epsilon } }}
      title="Points needed, $N(ε, s)$"
      isFigure
      task={task}
      controls={
        <Select
          label="Error $ε$"
          value={epsilon}
          options={options}
          onChange={(value) => setLink({ epsilon: value })}
        />
      }
      table={
        data &&
        (() => ({
          columns: ['$s$', '$m$'],
          rows: data.dimensions.map((s, i) => [numberCell(s), numberCell(data.ms[i])]),
        }))
      }
      caption={data && describeGrowth(data)}
    >
      <Plot label="The number of points that suffices, against the dimension" drawing={drawing} />
    </Card>
  );
}
