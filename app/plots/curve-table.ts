import { scientific } from '../text/numbers.ts';
import { numberCell, type Cell, type Table } from '../text/table.ts';
import type { Curves } from './spec.ts';

const valueOf = (cell: Cell): number | undefined => (typeof cell === 'object' ? cell.value : undefined);

/**
 * A figure's table, with one more column for each curve that it lacks, such as a guide or a theorem's bound. Without a
 * table, the curves make one. The first column is what the chart's x axis names.
 */
export function withCurves(given: Table | undefined, { xTitle, lines }: Curves): Table {
  const table = given ?? { columns: [xTitle], rows: [] };
  if (!xTitle.includes(table.columns[0])) return table;
  const columns = [...table.columns];
  const rows = table.rows.map((row) => [...row]);
  const known = columns.map((_, i) => new Set(rows.map((row) => valueOf(row[i]))));
  for (const { label, x, y } of lines) {
    const points = x.flatMap((at, i) => (Number.isFinite(y[i]) ? { at, value: y[i] as number } : []));
    if (known.some((values) => points.every(({ value }) => values.has(value)))) continue;
    const column = columns.push(label) - 1;
    for (const { at, value } of points) {
      let row = rows.find(([first]) => valueOf(first) === at);
      if (!row) rows.push((row = [numberCell(at)]));
      row[column] = numberCell(value, scientific);
    }
  }
  rows.sort(([x], [y]) => (valueOf(x) ?? 0) - (valueOf(y) ?? 0));
  return { ...table, columns, rows: rows.map((row) => columns.map((_, i) => row[i])) };
}
