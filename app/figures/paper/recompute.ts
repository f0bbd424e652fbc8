import { resolveSettings, type Settings } from '../../../src/settings.ts';
import { buildNet } from '../../results/build.ts';
import type { NetChoice } from '../../results/choice.ts';
import { integrationSeconds, sweepSeconds } from '../../results/cost.ts';
import { latticeChoice, niederreiterXingChoice, standardChoice } from '../../results/nets.ts';
import { getQuantity } from '../../results/quantities.ts';
import { sweep, type Line } from '../../results/sweep.ts';
import { useStoredNets, type StoredNet } from '../../storage/stored-nets.ts';
import { compute } from '../../work/compute.ts';
import { useTask, type Task } from '../../work/task.ts';
import { PAPER_EXPERIMENT } from '../paper-experiment.ts';
import { isIntegration, MS, randomizationOf, type Column } from './columns.ts';

const settingsOf = ({ s, alpha, d, weights }: Column): Settings =>
  resolveSettings({ m: MS.at(-1), s, alpha, d, weights });

function netOf(column: Column, storedNets: StoredNet[]): NetChoice {
  const settings = settingsOf(column);
  if (column.net === 'niederreiter-xing') return niederreiterXingChoice(settings, storedNets);
  return column.net === 'sobol' ? standardChoice('sobol-2003', settings) : latticeChoice(settings);
}

/** Our values by column and row, and the net behind each column. */
export function useRecomputed(columns: Column[]): {
  task: Task<(number | undefined)[][]>;
  nets: NetChoice[];
} {
  const storedNets = useStoredNets((state) => state.nets);
  const nets = columns.map((column) => netOf(column, storedNets));
  const seconds = columns
    .filter(isIntegration)
    .reduce(
      (sum, column) =>
        sum + integrationSeconds(settingsOf(column), randomizationOf(column), PAPER_EXPERIMENT.replications),
      0,
    );
  const task = useTask<(number | undefined)[][]>(
    [columns[0].table, nets],
    (context, publish) => {
      const lines = columns.map((column, i): Line<number | undefined> => {
        const settings = settingsOf(column);
        return {
          chosen: MS[0],
          ms: nets[i].obstacle ? [] : MS,
          async value(inner, m) {
            if (!isIntegration(column)) return getQuantity(inner, nets[i], settings, 'bound', m);
            const net = await buildNet(inner, nets[i], m);
            const experiment = { net, randomize: randomizationOf(column), ...PAPER_EXPERIMENT };
            const { rmse } = await compute(inner, 'integrate', experiment);
            return rmse ?? undefined;
          },
        };
      });
      return sweep(context, publish, lines, (values) => values.map((byM) => MS.map((m) => byM[m])));
    },
    { seconds: sweepSeconds(seconds), approvalKey: columns[0].table },
  );
  return { task, nets };
}
