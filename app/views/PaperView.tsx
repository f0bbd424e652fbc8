import type { ReactNode } from 'react';
import { Theory } from '../figures/bound/Tractability.tsx';
import { PaperTable } from '../figures/paper/PaperTable.tsx';
import { useChoice, useHref } from '../link/link.ts';
import { Workbench } from '../settings/Workbench.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';

const PAGES = ['1', '2', '3', '4', '5', '6', '7', '8', '9', 'theory'];

export default function PaperView(): ReactNode {
  const [current, href] = [useChoice('table'), useHref()];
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
