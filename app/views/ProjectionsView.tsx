import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { AllPairs } from '../figures/pairs/AllPairs.tsx';
import { ProjectionAndDigits } from '../figures/points/ProjectionAndDigits.tsx';
import { ScrambleWarning } from '../figures/rule/ScrambleWarning.tsx';
import type { Choices } from '../link/choices.ts';
import { useChoice, useHref } from '../link/link.ts';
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

function PictureTabs(): ReactNode {
  const current = useChoice('picture');
  const href = useHref();
  return (
    <nav className="tabs picture-tabs" aria-label="Pictures">
      {Object.entries(PICTURES).map(([picture, { title }]) => (
        <a key={picture} href={href({ picture })} aria-current={picture === current ? 'page' : undefined}>
          {title}
        </a>
      ))}
    </nav>
  );
}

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
        <PictureTabs />
      </NetBar>
      <ScrambleWarning randomizations={[useChoice('randomize')]} toShift={{ randomize: 'shift' }} />
      <Suspense fallback={loading}>
        <Picture />
      </Suspense>
    </Workbench>
  );
}
