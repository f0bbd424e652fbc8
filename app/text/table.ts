import { toLatex, toPlainText } from './markup.ts';

/** Markup, or a number with the markup that shows it. CSV gets the number in full. */
export type Cell = string | { value: number; text: string } | undefined;

export interface Table {
  columns: string[];
  rows: Cell[][];
}

export function numberCell(value: number | null | undefined, format: (x: number) => string = String): Cell {
  return typeof value === 'number' && Number.isFinite(value) ? { value, text: format(value) } : undefined;
}

export const textOf = (cell: Cell): string => (typeof cell === 'object' ? cell.text : (cell ?? ''));

function csvField(cell: Cell): string {
  if (typeof cell === 'object') return String(cell.value);
  // A spreadsheet would run text that starts like a formula.
  const text = toPlainText(cell ?? '').replace(/^\s*[=+\-@]/, "'$&");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function tableCsv({ columns, rows }: Table): string {
  return [columns, ...rows].map((row) => `${row.map(csvField).join(',')}\n`).join('');
}

export function tableLatex({ columns, rows }: Table): string {
  // After \\, LaTeX would take a leading [ or * as its argument.
  const line = (row: Cell[]): string =>
    `${row
      .map((cell) => toLatex(textOf(cell)))
      .join(' & ')
      .replace(/^[[*]/, '{}$&')} \\\\\n`;
  return `\\begin{tabular}{${'r'.repeat(columns.length)}}\n\\hline\n${line(columns)}\\hline\n${rows.map(line).join('')}\\hline\n\\end{tabular}\n`;
}
