import type { ReactNode } from 'react';
import { setLink, useChoice } from '../link/link.ts';
import { NumberInput } from '../ui/NumberInput.tsx';

export function SeedInput(): ReactNode {
  return (
    <NumberInput
      label="Seed"
      value={useChoice('seed')}
      min={0}
      onChange={(seed) => setLink({ seed }, true)}
    />
  );
}
