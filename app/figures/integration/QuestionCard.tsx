import type { ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import { MAX_DIMENSION } from '../../../src/nets/net.ts';
import { endTyping, setLink, typeInLink } from '../../link/link.ts';
import { knownFunction } from '../../results/integration.ts';
import type { Reading } from '../../results/question.ts';
import { Field, VERBATIM } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Card } from '../card/Card.tsx';
import { ExampleSelect, TextChoice } from './experiment-controls.tsx';
import { FormulaHelp } from './FormulaHelp.tsx';
import './integration.css';

interface Props {
  integrand: string;
  reading: Reading;
  /** What is wrong with the integrand, in its text or at some point. */
  fault?: string;
}

export function QuestionCard({ integrand, reading, fault }: Props): ReactNode {
  const { posed, faults, warnings, openDimension } = reading;
  return (
    <Card title="What to integrate" className="question" controls={<ExampleSelect integrand={integrand} />}>
      <Field
        label="Integrand $f$"
        fault={fault ?? faults.s}
        warning={warnings.join(' ') || undefined}
        help={
          knownFunction(integrand)?.caption ??
          'A formula in x[1], x[2] and so on. Lines before the last can name values.'
        }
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
      <div className="question-options">
        <TextChoice
          name="inputs"
          label="Laws of the inputs"
          help="Such as uniform(1, 2), 3*normal(0, 1)"
          placeholder="each uniform(0, 1)"
          fault={faults.inputs}
        />
        <TextChoice
          name="tolerance"
          label="Tolerance"
          help="Such as 1e-9"
          placeholder="none"
          fault={faults.tolerance}
        />
        <TextChoice
          name="evaluations"
          label="Evaluations"
          help="The most values to use"
          placeholder={posed && grouped(posed.question.evaluations)}
          fault={faults.evaluations}
        />
      </div>
      <div className="question-foot">
        <FormulaHelp />
        {openDimension !== undefined && (
          <NumberInput
            label="Number of inputs $s$"
            value={openDimension}
            min={1}
            max={MAX_DIMENSION}
            onChange={(s) => setLink({ s }, true)}
          />
        )}
      </div>
    </Card>
  );
}
