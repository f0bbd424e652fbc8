import type { ComponentProps, ReactNode } from 'react';
import { replicationWarnings } from '../../../src/api/tolerance.ts';
import { grouped } from '../../../src/errors.ts';
import { largestM } from '../../../src/settings.ts';
import { setLink } from '../../link/link.ts';
import { isInStep } from '../../results/choice.ts';
import type { ToleranceRun, ToleranceRuns } from '../../results/tolerance.ts';
import { toEmbedded } from '../../settings/EmbeddedSetting.tsx';
import type { About } from '../../text/about.ts';
import { literal } from '../../text/markup.ts';
import { scientific } from '../../text/numbers.ts';
import { randomizationNoun } from '../../text/randomizations.ts';
import { numberCell, type Cell, type Table } from '../../text/table.ts';
import { Callout } from '../../ui/Callout.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { aboutIntegrand } from './about.ts';
import { estimateCell } from './EstimateTable.tsx';

/** The run stops once it may, so an embedded rule should have room to grow. */
const ROOMY_M = 15;

function toleranceTable({ runs }: ToleranceRuns, exact: number | undefined): Table {
  const row = ({ net, outcome }: ToleranceRun): Cell[] => {
    if (!outcome) return [];
    const { m, estimate, halfWidth, converged } = outcome.answer;
    return [
      net.label,
      converged ? 'Met' : 'Not met',
      numberCell(net.sizes.base ** m, grouped),
      estimateCell(estimate, halfWidth),
      outcome.warnings.some(({ code }) => code === 'heavy-tails')
        ? '± ∞'
        : numberCell(halfWidth, (x) => `± ${scientific(x)}`),
      ...(exact === undefined ? [] : [numberCell(Math.abs(estimate - exact), scientific)]),
    ];
  };
  return {
    columns: [
      'Points',
      'Tolerance',
      '$N$',
      'Estimate',
      '99% interval',
      ...(exact === undefined ? [] : ['True error']),
    ],
    rows: runs.filter(({ outcome }) => outcome).map(row),
  };
}

type Remark = ComponentProps<typeof Callout>;

function cannotGrow({ settings }: ToleranceRuns, { net }: ToleranceRun): Remark {
  const reason = `${net.label} is a rule only as a whole, so its $N$ cannot grow.`;
  if (settings.base !== 2) return { text: `${reason} That takes a sequence, or an embedded rule in base 2.` };
  const text = `${reason} That takes an embedded rule, or a sequence.`;
  if (net.id !== 'lattice') return { text };
  const m = Math.max(settings.m, ROOMY_M);
  return { text, action: { label: 'Use an embedded rule', run: () => setLink({ ...toEmbedded(m), m }) } };
}

function remarksOn(data: ToleranceRuns, run: ToleranceRun): Remark[] {
  const { net, outcome } = run;
  if (!outcome) return [cannotGrow(data, run)];
  const { base, m } = data.settings;
  const { neededM = Infinity } = outcome;
  // An import has a last size of its own, which no setting moves.
  const canGrow =
    (net.id === 'lattice' || isInStep(net, data.settings)) && neededM > m && neededM <= largestM(base);
  const action = { label: `Raise $m$ to ${neededM}`, run: () => setLink({ m: neededM, modulus: undefined }) };
  return outcome.warnings.map(({ message }) => ({
    text: `${net.label}: ${literal(message)}`,
    tone: 'warning',
    action: canGrow ? action : undefined,
  }));
}

function explain({ settings: { base, m }, tolerance, randomize, replications }: ToleranceRuns): string {
  const growth = base === 2 ? 'doubles' : `grows ${base}-fold`;
  return `$N$ ${growth}, and every value is used again, until the 99% interval is within ${scientific(tolerance, 2)}, or $N$ reaches $${base}^{${m}}$. Each of the ${grouped(replications)} replications (${randomizationNoun(randomize)}) takes $N$ points.`;
}

function aboutRuns({ settings, integrand, randomize, replications, seed, tolerance }: ToleranceRuns): About {
  return {
    settings,
    integrand: aboutIntegrand(integrand),
    randomizations: [randomize],
    replications,
    seed,
    more: { tolerance },
  };
}

/** How many points each net needs for the tolerance, and what to do where it is not met. */
export function ToleranceCard({ task, exact }: { task: Task<ToleranceRuns>; exact?: number }): ReactNode {
  const { data } = task;
  const table = data && toleranceTable(data, exact);
  const remarks = data && [
    ...data.runs.flatMap((run) => remarksOn(data, run)),
    ...replicationWarnings(data.replications).map(({ message }): Remark => ({
      text: message,
      tone: 'warning',
    })),
  ];
  const hasRows = table !== undefined && table.rows.length > 0;
  return (
    <Card
      title="To a tolerance"
      about={data && aboutRuns(data)}
      task={task}
      table={hasRows ? () => table : undefined}
      caption={data && explain(data)}
    >
      {hasRows && <DataTable label="To a tolerance" table={table} isStacked />}
      {remarks?.map((remark) => (
        <Callout key={remark.text} role="status" {...remark} />
      ))}
      {!data && task.isBusy && <p className="help">{task.isWaiting ? 'Press Run.' : 'Integrating…'}</p>}
    </Card>
  );
}
