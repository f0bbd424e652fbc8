import { expect, test } from 'vitest';
import { numberCell, tableCsv } from '../text/table.ts';
import { withCurves } from './curve-table.ts';

const lines = [
  { label: 'Net', x: [4, 5], y: [0.5, 0.25] },
  { label: 'Only in the legend', x: [], y: [] },
  { label: 'Guide', x: [3, 5], y: [9, 7] },
];

test('a table gains the curves that it lacks, and no other', () => {
  const rows = [4, 5].map((m, i) => [numberCell(m), numberCell(lines[0].y[i])]);
  const table = withCurves({ columns: ['$m$', '$B$'], rows }, { xTitle: 'Size $m$', lines });
  expect(tableCsv(table)).toBe('m,B,Guide\n3,,9\n4,0.5,\n5,0.25,7\n');
});

test('without a table, the curves make one', () => {
  expect(tableCsv(withCurves(undefined, { xTitle: '$m$', lines }))).toBe(
    'm,Net,Guide\n3,,9\n4,0.5,\n5,0.25,7\n',
  );
});
