import { toLatex, toPlainText } from './markup.ts';

/** Markup, or a number with the markup that shows it. CSV gets the number in full. */
export type Cell = string | { value: number; text: string } | undefined;

export interface Table {
  columns: string[];
  /** For a header of several rows: each column's names from the top down, equally many for all. CSV has `columns`. */
  headers?: string[][];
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

const LATEX_END = ' \\\\\n';

/** After \\, LaTeX would take a leading [ or * as its argument. */
const latexLine = (cells: string[]): string => cells.join(' & ').replace(/^[[*]/, '{}$&') + LATEX_END;

/** One row of a grouped header. Neighbours that agree down to this row share a cell, with a rule under it. */
function latexGroups(paths: string[][], level: number): string {
  const groups: { first: number; span: number; path: string }[] = [];
  paths.forEach((names, column) => {
    const path = JSON.stringify(names.slice(0, level + 1));
    const last = groups.at(-1);
    if (last?.path === path) last.span++;
    else groups.push({ first: column, span: 1, path });
  });
  const cells = groups.map(({ first, span }) => {
    const name = toLatex(paths[first][level]);
    return span > 1 ? `\\multicolumn{${span}}{c}{${name}}` : name;
  });
  const rules = groups.map(({ first, span }) => (span > 1 ? `\\cline{${first + 1}-${first + span}}` : ''));
  return latexLine(cells) + rules.join('').replace(/.$/, '$&\n');
}

/** A tabular that needs no package, and `note` in small type under it. */
export function tableLatex({ columns, headers, rows }: Table, note: string): string {
  const head = headers
    ? headers[0].map((_, level) => latexGroups(headers, level)).join('')
    : latexLine(columns.map(toLatex));
  const body = rows.map((row) => latexLine(row.map((cell) => toLatex(textOf(cell))))).join('');
  return [
    `\\begin{tabular}{${'r'.repeat(columns.length)}}`,
    `\\hline\n${head}\\hline\n${body}\\hline`,
    '\\end{tabular}',
    `\\par\\smallskip{\\footnotesize ${toLatex(note)}\\par}\n`,
  ].join('\n');
}
