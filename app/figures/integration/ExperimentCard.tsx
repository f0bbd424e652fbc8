import type { ReactNode } from 'react';
import { MAX_REPLICATIONS } from '../../../src/integration/integrate.ts';
import { TEST_FUNCTIONS } from '../../../src/integration/test-functions.ts';
import type { Randomization } from '../../../src/points/randomize.ts';
import { endTyping, setLink, typeInLink, useLink } from '../../link/link.ts';
import { knownFunction } from '../../results/integration.ts';
import { SeedInput } from '../../settings/SeedInput.tsx';
import { RANDOMIZATION_NAMES } from '../../text/randomizations.ts';
import { Checkbox, Select } from '../../ui/controls.tsx';
import { Field, VERBATIM } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Card } from '../card/Card.tsx';

const KINDS = ['shift', 'scramble', 'linear'] as const;

/** What to integrate, and how. `fault` is what is wrong with the integrand. */
export function ExperimentCard({ integrand, fault }: { integrand: string; fault?: string }): ReactNode {
  const { randomizations, replications } = useLink((link) => link.choices);
  const known = knownFunction(integrand);
  const options = Object.values(TEST_FUNCTIONS).map(({ formula, name }): [string, string] => [formula, name]);
  const toggle = (kind: Randomization, isOn: boolean): void => {
    const chosen = KINDS.filter((other) => (other === kind ? isOn : randomizations.includes(other)));
    setLink({ randomizations: String(chosen) });
  };
  const chooseExample = (formula: string): void => {
    const dimension = knownFunction(formula)?.dimension;
    setLink(dimension ? { integrand: formula, s: dimension } : { integrand: formula });
  };
  return (
    <Card
      title="Integral over the unit cube"
      caption={known?.caption}
      controls={
        <Select
          label="Example"
          value={known?.formula ?? ''}
          options={known ? options : [['', 'Your own'], ...options]}
          onChange={(formula) => chooseExample(formula)}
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
            onChange={(isOn) => toggle(kind, isOn)}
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
  );
}
