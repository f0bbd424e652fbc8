import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { AllPairs } from '../figures/pairs/AllPairs.tsx';
import { ProjectionAndDigits } from '../figures/points/ProjectionAndDigits.tsx';
import { ScrambleWarning } from '../figures/rule/ScrambleWarning.tsx';
import type { Choices } from '../link/choices.ts';
import { useChoice } from '../link/link.ts';
import { Tabs } from '../settings/choice-controls.tsx';
import { NetBar } from '../settings/NetBar.tsx';
import { Workbench } from '../settings/Workbench.tsx';
import { Isolated } from '../ui/ErrorBoundary.tsx';

function Pairs(): ReactNode {
  return (
    <Isolated>
      <ProjectionAndDigits />
      <AllPairs />
    </Isolated>
  );
}

const PICTURES: Record<Choices['picture'], { title: string; Picture: ComponentType }> = {
  pairs: { title: 'Pairs', Picture: Pairs },
  cube: { title: 'Triples', Picture: lazy(() => import('../figures/cube/CubeFigure.tsx')) },
  regions: { title: 'Fair regions', Picture: lazy(() => import('../figures/regions/LinkedRegions.tsx')) },
  cells: { title: 'Errors that cancel', Picture: lazy(() => import('../figures/cells/LinkedCells.tsx')) },
};

const TABS = Object.entries(PICTURES).map(([picture, { title }]) => [picture, title] as const);

export default function ProjectionsView(): ReactNode {
  const { title, Picture } = PICTURES[useChoice('picture')];
  const loading = (
    <p className="help" role="status" aria-busy>
      Loading {title}…
    </p>
  );
  return (
    <Workbench>
      <NetBar>
        <Tabs name="picture" label="Pictures" className="tabs picture-tabs" options={TABS} />
      </NetBar>
      <ScrambleWarning randomizations={[useChoice('randomize')]} toShift={{ randomize: 'shift' }} />
      <Suspense fallback={loading}>
        <Picture />
      </Suspense>
    </Workbench>
  );
}
