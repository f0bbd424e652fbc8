import type { ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import { meanText } from '../../../src/estimate/mean-text.ts';
import { doubtWarnings } from '../../../src/integration/interval/doubts.ts';
import { fittedSlope, type Integration } from '../../results/integration.ts';
import { fixed, scientific, typeset } from '../../text/numbers.ts';
import { numberCell, type Cell, type Table } from '../../text/table.ts';
import { Callout } from '../../ui/Callout.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { aboutIntegration } from './about.ts';
import { rmse, trueError } from './measures.ts';

/** Down to the second digit of its error. */
export const estimateCell = (estimate: number | undefined, error: number | null | undefined): Cell =>
  numberCell(estimate, (x) => typeset(meanText(x, error ?? 0).split(' ± ')[0]));

function estimateTable({ methods }: Integration): Table {
  const isKnown = methods.some(({ exact }) => exact !== undefined);
  const measures = isKnown ? [rmse, trueError] : [rmse];
  const rows = methods.map((method) => {
    const { base, m } = method.sizes;
    const result = method.results[m];
    const errors = measures.map((measure) => numberCell(measure(result, method), scientific));
    return [
      method.label,
      numberCell(base ** m, grouped),
      estimateCell(result?.estimate, result?.rmse),
      ...errors,
      numberCell(fittedSlope(method), (x) => fixed(x, 2)),
    ];
  });
  const errorNames = isKnown ? ['Estimated error', 'True error'] : ['Estimated error'];
  return { columns: ['Points', '$N$', 'Estimate', ...errorNames, 'Fitted slope'], rows };
}

/** What speaks against the estimated errors, each said once. */
function doubtsOf({ methods }: Integration): string[] {
  const warnings = methods.flatMap(({ results, sizes }) => doubtWarnings(results[sizes.m]?.doubt));
  return [...new Set(warnings.map(({ message }) => message))];
}

export function EstimateTable({ task }: { task: Task<Integration> }): ReactNode {
  const table = task.data && estimateTable(task.data);
  return (
    <Card
      title="Estimates"
      about={task.data && aboutIntegration(task.data, false)}
      task={{ ...task, error: undefined }}
      table={table && (() => table)}
      caption="An estimate is the mean over the replications, and its error comes from their spread. The slope is fitted to the estimated errors at every $m$, as far as they stand clear of rounding."
    >
      {table && <DataTable label="Estimates" table={table} isStacked />}
      {task.data && doubtsOf(task.data).map((doubt) => <Callout key={doubt} tone="warning" text={doubt} />)}
    </Card>
  );
}
