import type { ReactNode } from 'react';
import { AllPairs } from '../figures/pairs/AllPairs.tsx';
import { ProjectionAndDigits } from '../figures/points/ProjectionAndDigits.tsx';
import { ScrambleWarning } from '../figures/rule/ScrambleWarning.tsx';
import { useChoice } from '../link/link.ts';
import { NetBar } from '../settings/NetBar.tsx';
import { Workbench } from '../settings/Workbench.tsx';

export default function ProjectionsView(): ReactNode {
  return (
    <Workbench>
      <NetBar />
      <ScrambleWarning randomizations={[useChoice('randomize')]} toShift={{ randomize: 'shift' }} />
      <ProjectionAndDigits />
      <AllPairs />
    </Workbench>
  );
}
