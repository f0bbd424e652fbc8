import type { ReactNode } from 'react';
import { AllPairs } from '../figures/pairs/AllPairs.tsx';
import { ProjectionAndDigits } from '../figures/points/ProjectionAndDigits.tsx';
import { NetBar } from '../settings/NetBar.tsx';
import { Workbench } from '../settings/Workbench.tsx';

export default function ProjectionsView(): ReactNode {
  return (
    <Workbench>
      <NetBar />
      <ProjectionAndDigits />
      <AllPairs />
    </Workbench>
  );
}
