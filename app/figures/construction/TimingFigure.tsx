import { useMemo, useState, type ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import type { TimedMethod } from '../../../src/search/walkthrough.ts';
import { DEFAULT_SETTINGS, largestM, type Settings } from '../../../src/settings.ts';
import { Plot } from '../../plots/Plot.tsx';
import { NET_STYLES } from '../../results/net-styles.ts';
import type { ByM } from '../../results/sweep.ts';
import { CRITERIA } from '../../text/criteria.ts';
import { brief } from '../../text/numbers.ts';
import { range } from '../../text/range.ts';
import { numberCell, type Table } from '../../text/table.ts';
import { Button } from '../../ui/Button.tsx';
import type { SeriesStyle } from '../../ui/palette.ts';
import { compute, deferred, type Context } from '../../work/compute.ts';
import { useTask } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { chartByM } from '../m-axis.ts';

/** `growth` is the power of N that its time grows by. */
const METHODS: { method: TimedMethod; label: string; style: SeriesStyle; growth: number }[] = [
  { method: 'naive', label: 'Naive', style: NET_STYLES.random, growth: 2 },
  { method: 'fft', label: 'FFT', style: NET_STYLES.korobov, growth: 1 },
  { method: 'auto', label: 'Pruned', style: NET_STYLES.lattice, growth: 1 },
];

/** A method drops out before a run would take longer than this. */
const LONGEST_SECONDS = 0.5;
const FEWEST_POINTS = 2 ** 7;
const MOST_POINTS = 2 ** 19;
const DIMENSION = 4;

interface Timings {
  base: number;
  ms: number[];
  /** Those that the criterion has, each with its times in `seconds`. */
  methods: typeof METHODS;
  seconds: ByM<number>[];
}

/** One run at a time, so that they do not compete. */
async function measure(
  context: Context,
  publish: (partial: () => Timings) => void,
  settings: Settings,
  round: number,
): Promise<Timings> {
  const { base } = settings;
  const first = Math.max(1, largestM(base, FEWEST_POINTS));
  const ms = range(first, largestM(base, MOST_POINTS));
  const methods = METHODS.filter(({ method }) => method !== 'fft' || CRITERIA[settings.criterion].hasFft);
  const seconds = methods.map((): ByM<number> => ({}));
  const snapshot = (): Timings => ({ base, ms, methods, seconds: structuredClone(seconds) });
  for (const m of ms) {
    for (const [i, { method, growth }] of methods.entries()) {
      if (m > first && !((seconds[i][m - 1] ?? Infinity) * base ** growth < LONGEST_SECONDS)) continue;
      seconds[i][m] = await compute(deferred(context), 'time', {
        settings: { ...settings, m },
        method,
        round,
      });
      publish(snapshot);
    }
  }
  return snapshot();
}

/** The slowest method against pruning, at the largest N that both reached. */
function describe({ base, ms, seconds: [naive, ...others] }: Timings): string {
  const pruned = others[others.length - 1];
  const m = ms.findLast((k) => naive[k] && pruned[k]);
  if (m === undefined) return '';
  const ratio = brief((naive[m] as number) / (pruned[m] as number));
  return `On this device, for $s = ${DIMENSION}$ and $N$ = ${grouped(base ** m)}, trying every candidate took ${ratio} times as long as pruning.`;
}

const timingTable = ({ ms, methods, seconds }: Timings): Table => ({
  columns: ['$m$', ...methods.map(({ label }) => `${label}, seconds`)],
  rows: ms.map((m) => [numberCell(m), ...seconds.map((byM) => numberCell(byM[m], brief))]),
});

const TITLE = 'Time to search';

function Measured({ settings: { base, alpha, d, criterion } }: { settings: Settings }): ReactNode {
  const [round, setRound] = useState(0);
  const settings = { ...DEFAULT_SETTINGS, base, alpha, d, criterion, s: DIMENSION };
  const task = useTask<Timings>([settings, round], (context, publish) =>
    measure(context, publish, settings, round),
  );
  const { data } = task;
  const drawing = useMemo(() => {
    if (!data) return undefined;
    const series = data.methods.map(({ label, style }, i) => ({
      label,
      style,
      x: data.ms,
      y: data.ms.map((m) => data.seconds[i][m]),
    }));
    return chartByM(data.base, { series, yTitle: 'Seconds' });
  }, [data]);
  return (
    <Card
      name="timing"
      title={TITLE}
      about={{ settings, isSweep: true }}
      isFigure
      task={task}
      table={data && (() => timingTable(data))}
      caption={data && describe(data)}
      controls={<Button label="Measure again" onClick={() => setRound(Date.now())} />}
    >
      <Plot label="The time of each way to search against m" drawing={drawing} />
    </Card>
  );
}

/** Measuring takes a few seconds, so it starts when the figure comes into view. */
export function TimingFigure({ settings }: { settings: Settings }): ReactNode {
  const [isSeen, setSeen] = useState(false);
  if (isSeen) return <Measured settings={settings} />;
  const watch = (element: HTMLDivElement): (() => void) => {
    const observer = new IntersectionObserver(
      (entries) => setSeen(entries.some(({ isIntersecting }) => isIntersecting)),
      { threshold: 0.25 },
    );
    observer.observe(element);
    return () => observer.disconnect();
  };
  return (
    <Card name="timing" title={TITLE} caption=" ">
      <div ref={watch} className="plot plot-chart" />
    </Card>
  );
}
