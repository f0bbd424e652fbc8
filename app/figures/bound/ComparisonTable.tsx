import type { ReactNode } from 'react';
import { defineCriterion } from '../../../src/criterion/criteria.ts';
import { grouped } from '../../../src/errors.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import type { Curves } from '../../results/curves.ts';
import { CRITERIA } from '../../text/criteria.ts';
import { brief, fixed, scientific } from '../../text/numbers.ts';
import { numberCell, type Cell, type Table } from '../../text/table.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { isComparable } from './captions.ts';

const allMs = ({ curves }: Curves): number[] =>
  [...new Set(curves.flatMap(({ ms }) => ms))].sort((x, y) => x - y);

export function comparisonTable(data: Curves): Table {
  const { settings, curves } = data;
  const [{ bounds: own }, ...others] = curves;
  const rate = (m: number): Cell => {
    const slope = logLogSlope([m - 1, m].map((k) => ({ x: settings.base ** k, y: own[k] ?? 0 })));
    return numberCell(slope && -slope, (x) => fixed(x, 2));
  };
  const columns: [string, (m: number) => Cell][] = [
    ['$m$', (m) => numberCell(m)],
    ['$N$', (m) => numberCell(settings.base ** m, grouped)],
    [`$B$, ${settings.d > 1 ? 'Interlaced lattice' : 'lattice'}`, (m) => numberCell(own[m], scientific)],
    ['Rate', rate],
  ];
  for (const { net, bounds } of others) {
    const points = net.sizes.base === settings.base ? '' : `, at $N = ${net.sizes.base}^m$`;
    columns.push([`$B$, ${net.label}${points}`, (m) => numberCell(bounds[m], scientific)]);
    if (isComparable(net, settings))
      columns.push(['Ratio', (m) => numberCell((bounds[m] ?? NaN) / (own[m] ?? NaN), brief)]);
  }
  return {
    columns: columns.map(([name]) => name),
    rows: allMs(data).map((m) => columns.map(([, cell]) => cell(m))),
  };
}

function explain({ settings, curves: [, ...others] }: Curves): string {
  const { bounds, decay } = CRITERIA[settings.criterion];
  const limit = `${decay} = ${defineCriterion(settings).decay}`;
  const sentences = [
    `$B$ bounds ${bounds}.`,
    `Rate is $r$ in $B ∝ N^{−r}$ since the row above; theory gives nearly ${limit} for large $N$.`,
  ];
  if (others.some(({ net }) => isComparable(net, settings)))
    sentences.push('A ratio above 1 means that the lattice has the smaller $B$.');
  if (others.some(({ net }) => !isComparable(net, settings)))
    sentences.push('A net with another base, $s$ or $d$ has no ratio: its $B$ is not the same measure.');
  return sentences.join(' ');
}

export function ComparisonTable({ task }: { task: Task<Curves> }): ReactNode {
  const { data } = task;
  const table = data && comparisonTable(data);
  return (
    <Card
      title="Comparison by $m$"
      className={table ? undefined : 'awaiting'}
      task={{ ...task, error: undefined }}
      table={table && (() => table)}
      caption={data && explain(data)}
    >
      {table && <DataTable label="B by m" table={table} current={allMs(data).indexOf(data.settings.m)} />}
    </Card>
  );
}
