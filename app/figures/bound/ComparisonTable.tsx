import type { ReactNode } from 'react';
import { defineCriterion } from '../../../src/criterion/criteria.ts';
import { grouped } from '../../../src/errors.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import { isPinnedLattice } from '../../results/choice.ts';
import type { Curves } from '../../results/curves.ts';
import { latticeName } from '../../results/pin-labels.ts';
import { hasQuantity, judgedBy, quantitiesOf } from '../../results/quantities.ts';
import { CRITERIA, SYMBOLS, type Quantity } from '../../text/criteria.ts';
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

function explain({ settings, measure, curves }: Curves): string {
  const others = curves.slice(1);
  const quantities = quantitiesOf(measure);
  const [first] = quantities;
  const judge = judgedBy(settings, first);
  const limit = `${CRITERIA[judge.criterion].decay} = ${defineCriterion(judge).decay}`;
  const sentences = [
    ...quantities.map((quantity) => CRITERIA[judgedBy(settings, quantity).criterion].meaning),
    `Rate is $r$ in ${SYMBOLS[first]} ∝ $N^{−r}$ since $m − 1$; theory gives nearly ${limit} for large $N$.`,
  ];
  const isRanked = others.map(({ net }) => isComparable(net, settings, first));
  if (isRanked.includes(true)) {
    const ratios = {
      bound: '$B$, which need not mean the smaller error',
      error: 'error',
      both: 'value. Where the two ratios disagree, that of $e^2$ tells which net is better',
    };
    sentences.push(
      `A ratio above 1 means that ${latticeName(curves.map(({ net }) => net))} has the smaller ${ratios[measure]}.`,
    );
  }
  if (isRanked.includes(false)) {
    const sizes = first === 'bound' ? 'base, $s$ or $d$' : 'base or $s$';
    sentences.push(
      `A net with another ${sizes} has no ratio: its ${SYMBOLS[first]} is not the same measure.`,
    );
  }
  return sentences.join(' ');
}

export function ComparisonTable({ task }: { task: Task<Curves> }): ReactNode {
  const { data } = task;
  const table = data && comparisonTable(data);
  const width = table && table.columns.length > NARROW_COLUMNS ? 'full-width' : undefined;
  return (
    <Card
      name="comparison"
      title="Comparison by $m$"
      about={{ settings: data?.settings, isSweep: true }}
      className={table ? width : 'awaiting'}
      task={{ ...task, error: undefined }}
      table={table && (() => table)}
      caption={data && explain(data)}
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
