import type { ReactNode } from 'react';
import { PublishedFiles } from '../../files/PublishedFiles.tsx';
import { useHref, type Changes } from '../../link/link.ts';
import { settingParams } from '../../link/params.ts';
import { Swatch } from '../../plots/Swatch.tsx';
import { DASH, fixed, scientific } from '../../text/numbers.ts';
import { numberCell, type Cell, type Table } from '../../text/table.ts';
import { CellText, Scroller } from '../../ui/DataTable.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { Card } from '../card/Card.tsx';
import {
  COLUMNS,
  differenceOf,
  DIFFERENCES,
  isChance,
  isIntegration,
  meanRatio,
  MS,
  NET_NAMES,
  randomizationOf,
  type Column,
} from './columns.ts';
import './paper-table.css';
import { useRecomputed } from './recompute.ts';

type Ours = (number | undefined)[][];

const printedCell = ({ printed }: Column, row: number): Cell =>
  numberCell(printed[row], scientific) ?? '< $10^{−16}$';

const groupName = ({ table, s, alpha }: Column): string =>
  table === 2 || table === 4 ? `$α = d = ${alpha}$` : `$s = ${s}$`;

function titleOf([{ table, weights, s }]: Column[]): string {
  if (isIntegration({ table }))
    return `Table ${table}: integration error of the paper’s function, over 50 randomizations`;
  return `Table ${table}: $B$ for $γ_j = ${weights === '1' ? '1' : 'j^{−2}'}$ and ${table === 2 || table === 4 ? `$s = ${s}$` : '$α = d = 2$'}`;
}

/** The link that opens a column in the view that computes it. */
function openColumn(column: Column): Changes {
  const { s, alpha, d, weights, net } = column;
  const view = isIntegration(column)
    ? { view: 'integration', randomizations: randomizationOf(column), integrand: undefined }
    : { view: 'explore' };
  return {
    ...settingParams({ s, alpha, d, weights }),
    nets: net === 'niederreiter-xing' ? net : 'sobol-2003',
    ...view,
  };
}

function flatTable(columns: Column[], ours: Ours): Table {
  return {
    columns: [
      '$m$',
      ...columns.flatMap((column) =>
        ['computed', 'printed'].map((source) => `${NET_NAMES[column.net]} ${groupName(column)} ${source}`),
      ),
    ],
    rows: MS.map((m, row) => [
      numberCell(m),
      ...columns.flatMap((column, i) => [numberCell(ours[i]?.[row], scientific), printedCell(column, row)]),
    ]),
  };
}

function Comparison({
  column,
  row,
  ours,
}: {
  column: Column;
  row: number;
  ours: number | undefined;
}): ReactNode {
  const mark = ours === undefined ? undefined : differenceOf(column, row, ours);
  return (
    <td className={mark && 'differs'}>
      <span className="ours">
        {mark && <abbr title={`Differs from the print: see note ${mark}`}>{mark}</abbr>}
        <CellText cell={numberCell(ours, scientific) ?? DASH} />
      </span>
      <span className="printed">
        <span className="visually-hidden">printed: </span>
        <CellText cell={printedCell(column, row)} />
      </span>
    </td>
  );
}

function Notes({ columns, ours }: { columns: Column[]; ours: Ours }): ReactNode {
  const marks = new Set(
    columns.flatMap((column, i) =>
      ours[i]?.map((value, row) => (value === undefined ? undefined : differenceOf(column, row, value))),
    ),
  );
  const notes: [string, string][] = Object.entries(DIFFERENCES).filter(([mark]) =>
    marks.has(mark as keyof typeof DIFFERENCES),
  );
  if (
    isIntegration(columns[0]) &&
    columns.some((column, i) => !isChance(meanRatio(column, ours[i] ?? []) ?? 1))
  ) {
    notes.push([
      'd',
      'Down this column the printed errors differ from ours by more than chance explains. We do not know the cause.',
    ]);
  }
  return (
    <dl className="notes">
      {notes.map(([mark, text]) => (
        <div key={mark}>
          <dt>{mark}</dt>
          <dd>
            <Rich>{text}</Rich>
          </dd>
        </div>
      ))}
    </dl>
  );
}

function MeanRatios({ columns, ours }: { columns: Column[]; ours: Ours }): ReactNode {
  return (
    <tfoot>
      <tr>
        <th scope="row">Mean ratio</th>
        {columns.map((column, i) => {
          const ratio = meanRatio(column, ours[i] ?? []);
          const differs = !isChance(ratio ?? 1);
          return (
            <td key={i} className={differs ? 'differs' : undefined}>
              {differs && <abbr title="Differs from the print: see note d">d</abbr>}
              <CellText cell={numberCell(ratio, (x) => fixed(x, 2)) ?? DASH} />
            </td>
          );
        })}
      </tr>
    </tfoot>
  );
}

export function PaperTable({ table }: { table: number }): ReactNode {
  const columns = COLUMNS.filter((column) => column.table === table);
  const [{ task, nets }, href] = [useRecomputed(columns), useHref()];
  const ours = task.data ?? [];
  const missing = [
    ...new Map(
      nets.flatMap((net) => (net.missing ? [[net.missing.name, net.missing] as const] : [])),
    ).values(),
  ];
  const groups = [...new Set(columns.map(groupName))];
  const reading = isIntegration({ table })
    ? 'Both are random, so single cells differ by chance: the last row has the geometric mean of ours over printed, which should be near 1.'
    : 'A cell is marked where they differ by more than the printed digits allow.';
  return (
    <Card title={titleOf(columns)} task={task} table={() => flatTable(columns, ours)}>
      <p className="help">
        In each cell the value computed here stands over the printed one, in grey. {reading} Click a column’s
        name to explore it.
      </p>
      {missing.length > 0 && <PublishedFiles files={missing} />}
      <Scroller label={`Table ${table}`}>
        <table className="paper-table">
          <thead>
            <tr>
              <th rowSpan={2} scope="col">
                <Rich>$m$</Rich>
              </th>
              {groups.map((name) => (
                <th
                  key={name}
                  scope="colgroup"
                  className="group"
                  colSpan={columns.filter((column) => groupName(column) === name).length}
                >
                  <Rich>{name}</Rich>
                </th>
              ))}
            </tr>
            <tr>
              {columns.map((column, i) => (
                <th key={i} scope="col" className="net-name">
                  <Swatch style={nets[i].style} />{' '}
                  <a href={href(openColumn(column))}>{NET_NAMES[column.net]}</a>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {MS.map((m, row) => (
              <tr key={m}>
                <th scope="row">{m}</th>
                {columns.map((column, i) => (
                  <Comparison key={i} {...{ column, row }} ours={ours[i]?.[row]} />
                ))}
              </tr>
            ))}
          </tbody>
          {isIntegration({ table }) && <MeanRatios {...{ columns, ours }} />}
        </table>
      </Scroller>
      <Notes {...{ columns, ours }} />
    </Card>
  );
}
