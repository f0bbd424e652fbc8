import type { ReactNode } from 'react';
import { PublishedFiles } from '../../files/PublishedFiles.tsx';
import { useHref, type Changes } from '../../link/link.ts';
import { settingParams } from '../../link/params.ts';
import { Swatch } from '../../plots/Swatch.tsx';
import { missingFile } from '../../results/choice.ts';
import type { About } from '../../text/about.ts';
import { scientific } from '../../text/numbers.ts';
import { numberCell, type Table } from '../../text/table.ts';
import { Scroller } from '../../ui/DataTable.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { Card } from '../card/Card.tsx';
import { ABOUT_PAPER_EXPERIMENT } from '../paper-experiment.ts';
import { COLUMNS, isIntegration, MS, NET_NAMES, randomizationOf, type Column } from './columns.ts';
import { Comparison, MeanRatios, Notes, printedCell, type Ours } from './differences.tsx';
import './paper-table.css';
import { useRecomputed } from './recompute.ts';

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

const SOURCES = ['computed', 'printed'];

/** What all columns have in common. */
function aboutOf(columns: Column[]): About {
  const [first] = columns;
  const keys = (['s', 'alpha', 'd', 'weights'] as const).filter((key) =>
    columns.every((column) => column[key] === first[key]),
  );
  const settings = Object.fromEntries(keys.map((key) => [key, first[key]]));
  if (!isIntegration(first)) return { settings };

  const randomizations = [...new Set(columns.map(randomizationOf))];
  return { ...ABOUT_PAPER_EXPERIMENT, settings, randomizations };
}

function savedTable(columns: Column[], ours: Ours): Table {
  return {
    headers: [
      ['', '', '$m$'],
      ...columns.flatMap((column) =>
        SOURCES.map((source) => [groupName(column), NET_NAMES[column.net], source]),
      ),
    ],
    columns: [
      '$m$',
      ...columns.flatMap((column) =>
        SOURCES.map((source) => `${NET_NAMES[column.net]} ${groupName(column)} ${source}`),
      ),
    ],
    rows: MS.map((m, row) => [
      numberCell(m),
      ...columns.flatMap((column, i) => [numberCell(ours[i]?.[row], scientific), printedCell(column, row)]),
    ]),
  };
}

export function PaperTable({ table }: { table: number }): ReactNode {
  const columns = COLUMNS.filter((column) => column.table === table);
  const { task, nets } = useRecomputed(columns);
  const href = useHref();
  const ours = task.data ?? [];
  const missing = [...new Set(nets.flatMap((net) => missingFile(net) ?? []))];
  const groups = [...new Set(columns.map(groupName))];
  const reading = isIntegration({ table })
    ? 'Both are random, so single cells differ by chance: the last row has the geometric mean of ours over printed, which should be near 1.'
    : 'A cell is marked where they differ by more than the printed digits allow.';
  return (
    <Card
      name={`table-${table}`}
      title={titleOf(columns)}
      task={task}
      about={aboutOf(columns)}
      table={() => savedTable(columns, ours)}
    >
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
                  <Comparison key={i} column={column} row={row} ours={ours[i]?.[row]} />
                ))}
              </tr>
            ))}
          </tbody>
          {isIntegration({ table }) && <MeanRatios columns={columns} ours={ours} />}
        </table>
      </Scroller>
      <Notes columns={columns} ours={ours} />
    </Card>
  );
}
