import { useState, type ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import type { Rule } from '../../../src/search/construct.ts';
import { linkAction } from '../../link/link.ts';
import { minimised } from '../../results/quantities.ts';
import { symbolOf } from '../../text/criteria.ts';
import { brief, polynomial, scientific } from '../../text/numbers.ts';
import { numberCell, type Table } from '../../text/table.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { CellText, Scroller } from '../../ui/DataTable.tsx';
import { Help, Rich } from '../../ui/Rich.tsx';
import { Explained } from '../../ui/Term.tsx';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import './rule.css';

function vectorTable(rule: Rule): Table {
  return {
    columns: ['Component', 'Coordinate', 'Integer', 'Polynomial'],
    rows: rule.generatingVector.map((q, i) => [
      numberCell(i + 1),
      numberCell(Math.floor(i / rule.d) + 1),
      numberCell(q),
      polynomial(rule.base, q),
    ]),
  };
}

/** Where each modulus's value lies between the best and the worst, on a logarithmic scale. */
function ModuliSpread({ trials, bound, settings }: Rule): ReactNode {
  const worst = Math.max(...trials.map((trial) => trial.bound));
  const share = (value: number): number => Math.log(value / bound) / Math.log(worst / bound) || 0;
  return (
    <div>
      <div
        className="spread"
        role="img"
        aria-label={`The values of ${trials.length} moduli, from the best to the worst`}
      >
        {trials.map((trial, i) => (
          <span
            key={trial.modulus}
            className={i === 0 ? 'spread-first' : undefined}
            style={{ left: `${100 * share(trial.bound)}%` }}
            title={`${trial.modulus}: ${trial.bound.toExponential(3)}`}
          />
        ))}
      </div>
      <Help>{`${trials.length} moduli gave ${symbolOf(settings)} from ${scientific(bound)} to ${scientific(worst)}. The first, in orange, gave ${brief(trials[0].bound / bound || 1)} times the best.`}</Help>
    </div>
  );
}

/** Thousands of rows would slow every change of the settings. */
const PAGE = 100;

function Components({ rule }: { rule: Rule }): ReactNode {
  const [count, setCount] = useState(PAGE);
  const { generatingVector, d } = rule;
  return (
    <Scroller label="The components as polynomials" className="components">
      <table>
        <tbody>
          {generatingVector.slice(0, count).map((q, i) => (
            <tr key={i} className={i % d === 0 ? 'group-start' : undefined}>
              <th scope="row" className="text">
                <Rich>{`$q_{${i + 1}}$`}</Rich>
              </th>
              <td>{q}</td>
              <td className="text wrap">
                <Rich>{polynomial(rule.base, q)}</Rich>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {count < generatingVector.length && (
        <Button
          label={`Show more of the ${grouped(generatingVector.length)}`}
          onClick={() => setCount(10 * count)}
        />
      )}
    </Scroller>
  );
}

/** A text is in markup. */
function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>
        <Explained>{name}</Explained>
      </dt>
      <dd>{typeof children === 'string' ? <Rich>{children}</Rich> : children}</dd>
    </>
  );
}

export function RuleCard({ task }: { task: Task<Rule> }): ReactNode {
  const rule = task.data;
  const canAvoidRepeats = rule !== undefined && !rule.settings.noRepeats && rule.m > 1;
  const avoidRepeats = canAvoidRepeats && linkAction('Avoid repeats', { 'no-repeats': 1 });
  return (
    <Card
      name="rule"
      about={rule && { settings: { ...rule.settings, modulus: String(rule.modulus) } }}
      title="The rule"
      className="rule"
      task={{ ...task, error: undefined }}
      table={rule && (() => vectorTable(rule))}
    >
      {rule && (
        <>
          {rule.warnings.map(({ code, message }) => (
            <Callout key={code} tone="warning" action={code === 'repeated-components' && avoidRepeats}>
              {message}
            </Callout>
          ))}
          <div>
            <dl className="facts">
              <Fact name={minimised(rule.settings) === 'bound' ? 'Bound $B$' : 'Error $e^2$'}>
                <CellText cell={numberCell(rule.bound, (x) => scientific(x, 11))} />
              </Fact>
              <Fact name="Modulus $p$">{`${rule.modulus} = ${polynomial(rule.base, rule.modulus)}`}</Fact>
              {rule.embedded && (
                <Fact name="Embedded">{`A rule at every size from $2^{${rule.embedded}}$ to $2^{${rule.m}}$`}</Fact>
              )}
              <Fact name="Vector $q$">
                <Scroller label="Generating vector" className="vector">
                  {rule.generatingVector.join(', ')}
                </Scroller>
              </Fact>
            </dl>
            {rule.trials.length > 1 && <ModuliSpread {...rule} />}
          </div>
          <Components rule={rule} />
        </>
      )}
    </Card>
  );
}
