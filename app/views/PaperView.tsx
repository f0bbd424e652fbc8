import type { ReactNode } from 'react';
import { BoundFigure } from '../figures/bound/BoundFigure.tsx';
import { TheoremTable } from '../figures/bound/TheoremTable.tsx';
import { Tractability } from '../figures/bound/Tractability.tsx';
import { PaperTable } from '../figures/paper/PaperTable.tsx';
import { useChoice, useHref, useSettings } from '../link/link.ts';
import { useCurves } from '../results/curves.ts';
import { latticeChoice } from '../results/nets.ts';
import { Workbench } from '../settings/Workbench.tsx';
import { Columns } from '../ui/Columns.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';

const PAGES = ['1', '2', '3', '4', '5', '6', '7', '8', '9', 'theory'];

function Theory(): ReactNode {
  const settings = useSettings();
  const task = useCurves(settings, [latticeChoice(settings)]);
  return (
    <>
      <Columns>
        <BoundFigure task={task} />
        <Tractability />
      </Columns>
      <TheoremTable task={task} />
    </>
  );
}

export default function PaperView(): ReactNode {
  const current = useChoice('table');
  const href = useHref();
  return (
    <>
      <div className="page-heading">
        <p>
          Takashi Goda,{' '}
          <cite>
            Fast construction of higher order digital nets for numerical integration in weighted Sobolev
            spaces
          </cite>
          , recomputed in this browser. PLPS is the paper’s name for its polynomial lattices, PLPS-sc for
          their scrambled form, and N-X for Niederreiter-Xing. Its Sobol’ nets are those that the other views
          call Interlaced Sobol’ (2003).
        </p>
        <nav className="tabs" aria-label="Tables">
          {PAGES.map((table) => (
            <a key={table} href={href({ table })} aria-current={table === current ? 'page' : undefined}>
              {table === 'theory' ? 'Theory' : `Table ${table}`}
            </a>
          ))}
        </nav>
      </div>
      {current === 'theory' ? (
        <Workbench>
          <Theory />
        </Workbench>
      ) : (
        <div className="content" tabIndex={-1}>
          <ErrorBoundary>
            <PaperTable key={current} table={Number(current)} />
          </ErrorBoundary>
        </div>
      )}
    </>
  );
}
