// Which points the pictures of the Projections view show.
import type { ReactNode } from 'react';
import { RANDOMIZATIONS } from '../../../src/points/randomize.ts';
import { setLink, useChoice, useLink } from '../../link/link.ts';
import { NumberChoice } from '../../settings/choice-controls.tsx';
import { RANDOMIZATION_NAMES } from '../../text/randomizations.ts';
import { Checkbox, Segmented, Select } from '../../ui/controls.tsx';

export function StageControl(): ReactNode {
  return (
    <Segmented
      label="Stage"
      value={useChoice('stage')}
      options={[
        ['components', 'Before interlacing'],
        ['interlaced', 'After'],
      ]}
      onChange={(next) => setLink({ stage: next, from: undefined })}
    />
  );
}

export function RandomControls(): ReactNode {
  const { randomize, random } = useLink((link) => link.choices);
  return (
    <>
      <Select
        label="Randomize"
        value={randomize}
        options={RANDOMIZATIONS.map((kind) => [kind, RANDOMIZATION_NAMES[kind]])}
        onChange={(kind) => setLink({ randomize: kind })}
      />
      <Checkbox
        label="Random points"
        checked={random}
        onChange={(isOn) => setLink({ random: isOn ? 1 : undefined })}
      />
      {(randomize !== 'none' || random) && <NumberChoice name="seed" label="Seed" min={0} />}
    </>
  );
}
