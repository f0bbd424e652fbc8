import type { ReactNode } from 'react';
import { InputError } from '../../src/errors.ts';
import { MAX_REPLICATIONS } from '../../src/integration/integrate.ts';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { Card } from '../figures/card/Card.tsx';
import { ErrorFigure, EstimateTable, TrueErrorFigure } from '../figures/integration/ErrorFigures.tsx';
import { endTyping, setLink, typeInLink, useLink } from '../link/link.ts';
import { useNets } from '../results/chosen-nets.ts';
import { knownFunction, useIntegration } from '../results/integration.ts';
import { NetBar } from '../settings/NetBar.tsx';
import { SeedInput } from '../settings/SeedInput.tsx';
import { Workbench } from '../settings/Workbench.tsx';
import { RANDOMIZATION_NAMES } from '../text/randomizations.ts';
import { Columns } from '../ui/Columns.tsx';
import { Checkbox, Select } from '../ui/controls.tsx';
import { Field, VERBATIM } from '../ui/Field.tsx';
import { NumberInput } from '../ui/NumberInput.tsx';

const KINDS = ['shift', 'scramble', 'linear'] as const;

export default function IntegrationView(): ReactNode {
  const { settings, choices } = useLink();
  const { integrand = TEST_FUNCTIONS.paper.formula, randomizations, replications, seed } = choices;
  const result = useIntegration(settings, useNets().shown, randomizations, { integrand, replications, seed });
  const fault =
    result.error instanceof InputError && result.error.field === 'integrand'
      ? result.error.message
      : undefined;
  const task = fault ? { ...result, error: undefined } : result;
  const known = knownFunction(integrand);
  const options = Object.values(TEST_FUNCTIONS).map(({ formula, name }): [string, string] => [formula, name]);

  return (
    <Workbench>
      <NetBar />
      <Card
        title="Integral over the unit cube"
        controls={
          <Select
            label="Example"
            value={known?.formula ?? ''}
            options={known ? options : [['', 'Your own'], ...options]}
            onChange={(formula) => setLink({ integrand: formula })}
          />
        }
      >
        <Field
          label="Integrand $f$"
          fault={fault}
          help="Type any formula in x[1] to x[s]. Inside sum(…) and prod(…), j runs from 1 to s. A comparison is worth 1 or 0."
        >
          {(attributes) => (
            <input
              {...attributes}
              {...VERBATIM}
              type="text"
              value={integrand}
              onChange={({ target }) => typeInLink({ integrand: target.value })}
              onBlur={endTyping}
            />
          )}
        </Field>
        <div className="toolbar">
          {KINDS.map((kind) => (
            <Checkbox
              key={kind}
              label={RANDOMIZATION_NAMES[kind]}
              checked={randomizations.includes(kind)}
              onChange={(isOn) =>
                setLink({
                  randomizations: String(
                    KINDS.filter((other) => (other === kind ? isOn : randomizations.includes(other))),
                  ),
                })
              }
            />
          ))}
          <NumberInput
            label="Replications"
            value={replications}
            min={2}
            max={MAX_REPLICATIONS}
            onChange={(count) => setLink({ replications: count }, true)}
          />
          <SeedInput />
        </div>
      </Card>
      <Columns>
        <ErrorFigure task={task} />
        <TrueErrorFigure task={task} />
      </Columns>
      <EstimateTable task={task} />
    </Workbench>
  );
}
