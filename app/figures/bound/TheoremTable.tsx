import type { ReactNode } from 'react';
import type { Curves } from '../../results/curves.ts';
import { minimised } from '../../results/quantities.ts';
import { CRITERIA, symbolOf } from '../../text/criteria.ts';
import { fixed, scientific } from '../../text/numbers.ts';
import { numberCell, type Table } from '../../text/table.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';

const MEANING =
  'The theorem bounds $B$ of any CBC rule by a constant times $N^{−1/λ}$, for every $λ$ in a range. A smaller $λ$ has a faster rate but a larger constant, so it pays only once $N$ is large enough.';
const FOR_EMBEDDED = 'It is about a single rule for each $m$, and does not cover an embedded rule.';

function theoremTable({ settings, ms, curves: [lattice], theorem }: Curves): Table {
  const rows = ms.map((m, i) => {
    const { log10 = NaN, lambda = NaN } = theorem?.[i] ?? {};
    const bound =
      numberCell(10 ** log10, scientific) ?? (log10 > 0 ? `$10^{${Math.ceil(log10)}}$` : undefined);
    return [
      numberCell(m),
      numberCell(lattice[minimised(settings)][m], scientific),
      bound,
      numberCell(lambda, (x) => fixed(x, 3)),
      numberCell(1 / lambda, (x) => fixed(x, 2)),
    ];
  });
  return {
    columns: ['$m$', `${symbolOf(settings)} of the rule`, 'Theorem 2’s bound', 'Best $λ$', 'Rate 1/$λ$'],
    rows,
  };
}

export function TheoremTable({ task }: { task: Task<Curves> }): ReactNode {
  const table = task.data && theoremTable(task.data);
  const settings = task.data?.settings;
  const notes = settings ? [CRITERIA[settings.criterion].theoremNote, settings.embedded && FOR_EMBEDDED] : [];
  return (
    <Card
      name="theorem"
      about={{ isSweep: true }}
      title="Theorem 2 at its best $λ$"
      task={{ ...task, error: undefined }}
      table={table && (() => table)}
      caption={[MEANING, ...notes].filter(Boolean).join(' ')}
    >
      {table && (
        <DataTable label="Theorem 2" table={table} current={task.data?.ms.indexOf(task.data.settings.m)} />
      )}
    </Card>
  );
}
