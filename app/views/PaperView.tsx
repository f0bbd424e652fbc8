import type { ReactNode } from 'react';
import { BoundFigure } from '../figures/bound/BoundFigure.tsx';
import { MeasureSwitch, useMeasure } from '../figures/bound/MeasureSwitch.tsx';
import { TheoremTable } from '../figures/bound/TheoremTable.tsx';
import { Tractability } from '../figures/bound/Tractability.tsx';
import { PaperTable } from '../figures/paper/PaperTable.tsx';
import { useChoice, useSettings } from '../link/link.ts';
import { useCurves } from '../results/curves.ts';
import { latticeChoice } from '../results/nets.ts';
import { minimised } from '../results/quantities.ts';
import { Tabs } from '../settings/choice-controls.tsx';
import { Workbench } from '../settings/Workbench.tsx';
import { Columns } from '../ui/Columns.tsx';
import type { Options } from '../ui/controls.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';

const PAGES: Options<string> = [
  ...[...'123456789'].map((table) => [table, `Table ${table}`] as const),
  ['theory', 'Theory'],
];

function Theory(): ReactNode {
  const settings = useSettings();
  const nets = [latticeChoice(settings)];
  // The theorem reaches e² by way of B.
  const measure = useMeasure(minimised(settings) === 'error' ? 'both' : 'bound');
  const shown = useCurves(settings, nets, measure);
  const own = useCurves(settings, nets);
  return (
    <>
      <Columns>
        <BoundFigure task={shown} controls={<MeasureSwitch measure={measure} />} />
        <Tractability />
      </Columns>
      <TheoremTable task={own} />
    </>
  );
}

export default function PaperView(): ReactNode {
  const current = useChoice('table');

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
        <Tabs name="table" label="Tables" className="tabs" options={PAGES} />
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
