import type { ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import { isPinnedLattice } from '../../results/choice.ts';
import type { Curves } from '../../results/curves.ts';
import { hasQuantity, quantitiesOf } from '../../results/quantities.ts';
import { SYMBOLS, type Quantity } from '../../text/criteria.ts';
import { brief, fixed, scientific } from '../../text/numbers.ts';
import { numberCell, type Cell, type Table } from '../../text/table.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { placeCell, sizesOf, type Size } from '../m-axis.ts';
import { isComparable } from './ranking.ts';

type Column = [name: string, base: number, cell: (m: number) => Cell];

/** The most columns that fit beside another card. */
const NARROW_COLUMNS = 6;

function rowsOf({ settings, measure, curves }: Curves): Size[] {
  const listed = curves.filter(({ net }) => hasQuantity(net.sizes, quantitiesOf(measure)[0]));
  return sizesOf(
    listed.map(({ net, ms }) => ({ base: net.sizes.base, ms })),
    settings.base,
  );
}

function columnsOf(
  { settings, measure, curves: [lattice, ...others] }: Curves,
  quantity: Quantity,
): Column[] {
  const symbol = SYMBOLS[quantity];
  const of = measure === 'both' ? ` of ${symbol}` : '';
  const own = lattice[quantity];
  const hasPins = others.some(({ net }) => isPinnedLattice(net));
  const name = hasPins ? lattice.net.label : settings.d > 1 ? 'Interlaced lattice' : 'lattice';
  const rate = (m: number): Cell => {
    const slope = logLogSlope([m - 1, m].map((k) => ({ x: settings.base ** k, y: own[k] ?? 0 })));
    return numberCell(slope && -slope, (x) => fixed(x, 2));
  };
  const columns: Column[] = [
    [`${symbol}, ${name}`, settings.base, (m) => numberCell(own[m], scientific)],
    [`Rate${of}`, settings.base, rate],
  ];
  for (const { net, [quantity]: values } of others) {
    if (!hasQuantity(net.sizes, quantity)) continue;
    const { base } = net.sizes;
    columns.push([`${symbol}, ${net.label}`, base, (m) => numberCell(values[m], scientific)]);
    if (isComparable(net, settings, quantity))
      columns.push([`Ratio${of}`, base, (m) => numberCell((values[m] ?? NaN) / (own[m] ?? NaN), brief)]);
  }
  return columns;
}

export function comparisonTable(data: Curves): Table {
  const columns = quantitiesOf(data.measure).flatMap((quantity) => columnsOf(data, quantity));
  return {
    columns: ['$m$', '$N$', ...columns.map(([name]) => name)],
    rows: rowsOf(data).map((size) => [
      placeCell(size),
      numberCell(size.base ** size.m, grouped),
      ...columns.map(([, base, cell]) => (base === size.base ? cell(size.m) : undefined)),
    ]),
  };
}

export function ComparisonTable({ task }: { task: Task<Curves> }): ReactNode {
  const { data } = task;
  const table = data && comparisonTable(data);
  const width = table && table.columns.length > NARROW_COLUMNS ? 'full-width' : '';
  return (
    <Card
      name="comparison"
      title="Comparison by $m$"
      about={{ settings: data?.settings, isSweep: true }}
      className={`comparison ${width}`}
      task={{ ...task, error: undefined }}
      table={table && (() => table)}
    >
      {table && (
        <DataTable
          label="The nets by m"
          table={table}
          current={rowsOf(data).findIndex(({ place }) => place === data.settings.m)}
        />
      )}
    </Card>
  );
}
