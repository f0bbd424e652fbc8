import type { ReactNode } from 'react';
import { neededDimension } from '../../../src/integration/integrand.ts';
import { MAX_REPLICATIONS, type Experiment } from '../../../src/integration/integrate.ts';
import { MAX_DIMENSION } from '../../../src/settings.ts';
import { endTyping, setLink, typeInLink, useChoice, useLink } from '../../link/link.ts';
import { readIntegral, readTolerance } from '../../results/constants.ts';
import { compileIfValid, knownFunction } from '../../results/integration.ts';
import { NumberChoice } from '../../settings/choice-controls.tsx';
import { Button } from '../../ui/Button.tsx';
import { Field, VERBATIM } from '../../ui/Field.tsx';
import { Card } from '../card/Card.tsx';
import { ExampleSelect, RandomizationBoxes } from './experiment-controls.tsx';
import { fitWeights } from './fit-weights.ts';
import { FormulaHelp } from './FormulaHelp.tsx';
import './integration.css';

function IntegrandField({ integrand, fault }: { integrand: string; fault?: string }): ReactNode {
  const s = useLink((link) => link.settings.s);
  const warnings = compileIfValid(integrand, s)?.warnings ?? [];
  const needed = fault === undefined ? undefined : neededDimension(integrand, s);
  return (
    <div>
      <Field
        label="Integrand $f$"
        fault={fault}
        warning={warnings.map(({ message }) => message).join(' ') || undefined}
        help="A formula in x[1] to x[s]. Lines before the last can name values."
      >
        {(attributes) => (
          <textarea
            {...attributes}
            {...VERBATIM}
            rows={integrand.split('\n').length}
            value={integrand}
            onChange={({ target }) => typeInLink({ integrand: target.value })}
            onBlur={endTyping}
          />
        )}
      </Field>
      {needed !== undefined && needed <= MAX_DIMENSION && (
        <Button label={`Raise s to ${needed}`} className="raise-s" onClick={() => setLink({ s: needed })} />
      )}
      <FormulaHelp />
    </div>
  );
}

interface ConstantProps {
  name: 'integral' | 'tolerance';
  label: string;
  help: string;
  placeholder: string;
  fault?: string;
}

function ConstantField({ name, placeholder, ...field }: ConstantProps): ReactNode {
  const text = useChoice(name) ?? '';
  return (
    <Field {...field}>
      {(attributes) => (
        <input
          {...attributes}
          {...VERBATIM}
          type="text"
          placeholder={placeholder}
          value={text}
          onChange={({ target }) => typeInLink({ [name]: target.value || undefined })}
          onBlur={endTyping}
        />
      )}
    </Field>
  );
}

interface Props {
  experiment: Experiment;
  /** The integral of an example. */
  knownIntegral?: number;
  /** What is wrong with the integrand. */
  fault?: string;
}

/** What to integrate, and how. */
export function ExperimentCard({ experiment, knownIntegral, fault }: Props): ReactNode {
  const { settings, choices } = useLink();
  const { integral, tolerance } = choices;
  const known = knownFunction(experiment.integrand);
  return (
    <Card
      title="Integral over the unit cube"
      caption={known?.caption}
      controls={
        <>
          <ExampleSelect integrand={experiment.integrand} />
          <Button
            label="Fit the weights"
            title="Finds which coordinates matter, and rebuilds the rule for them"
            disabled={fault !== undefined}
            onClick={() => fitWeights(experiment)}
          />
        </>
      }
    >
      <div className="experiment-fields">
        <IntegrandField integrand={experiment.integrand} fault={fault} />
        <ConstantField
          name="integral"
          label="Known integral"
          help="For the true error. A number, or a formula such as (e-1)^s."
          placeholder={
            knownIntegral === undefined ? 'unknown' : String(Number(knownIntegral.toPrecision(12)))
          }
          fault={readIntegral(integral, settings.s).fault}
        />
        <ConstantField
          name="tolerance"
          label="Tolerance"
          help="Such as 1e-7: $N$ grows until the answer is this good."
          placeholder="none"
          fault={readTolerance(tolerance, settings.s).fault}
        />
      </div>
      <div className="toolbar">
        <RandomizationBoxes />
        <NumberChoice name="replications" label="Replications" min={2} max={MAX_REPLICATIONS} />
        <NumberChoice name="seed" label="Seed" min={0} />
      </div>
    </Card>
  );
}
