// The controls that the answer and the experiments share.
import type { ReactNode } from 'react';
import { TEST_FUNCTIONS } from '../../../src/integration/test-functions.ts';
import type { Randomization } from '../../../src/points/randomize.ts';
import { endTyping, setLink, typeInLink, useChoice, useLink } from '../../link/link.ts';
import { knownFunction } from '../../results/integration.ts';
import { RANDOMIZATION_NAMES } from '../../text/randomizations.ts';
import { Checkbox, Select } from '../../ui/controls.tsx';
import { Field, VERBATIM } from '../../ui/Field.tsx';
import { NO_FIT } from './fit-weights.ts';

const KINDS = ['shift', 'scramble', 'linear'] as const;
const EXAMPLES = Object.values(TEST_FUNCTIONS).map(({ formula, name }): [string, string] => [formula, name]);

/** What was typed or fitted for one integrand does not carry over to an example. */
function chooseExample(formula: string): void {
  const dimension = knownFunction(formula)?.dimension;
  setLink({
    integrand: formula.replaceAll('; ', '\n'),
    integral: undefined,
    inputs: undefined,
    ...(useLink.getState().choices.fit && NO_FIT),
    ...(dimension && { s: dimension }),
  });
}

export function ExampleSelect({ integrand }: { integrand: string }): ReactNode {
  const known = knownFunction(integrand);
  return (
    <Select
      label="Example"
      value={known?.formula ?? ''}
      options={known ? EXAMPLES : [['', 'Your own'], ...EXAMPLES]}
      onChange={chooseExample}
    />
  );
}

export function RandomizationBoxes(): ReactNode {
  const randomizations = useChoice('randomizations');
  const toggle = (kind: Randomization, isOn: boolean): void => {
    const chosen = KINDS.filter((other) => (other === kind ? isOn : randomizations.includes(other)));
    setLink({ randomizations: String(chosen) });
  };
  return KINDS.map((kind) => (
    <Checkbox
      key={kind}
      label={RANDOMIZATION_NAMES[kind]}
      checked={randomizations.includes(kind)}
      onChange={(isOn) => toggle(kind, isOn)}
    />
  ));
}

interface TextProps {
  name: 'integral' | 'inputs' | 'tolerance' | 'evaluations';
  label: string;
  help: string;
  placeholder?: string;
  fault?: string;
}

export function TextChoice({ name, placeholder, ...field }: TextProps): ReactNode {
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
