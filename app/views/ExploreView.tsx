import type { ReactNode } from 'react';
import { BoundFigure } from '../figures/bound/BoundFigure.tsx';
import { describeClouds } from '../figures/bound/captions.ts';
import { ComparisonTable } from '../figures/bound/ComparisonTable.tsx';
import { Card } from '../figures/card/Card.tsx';
import { PairPicker, usePair } from '../figures/points/PairPicker.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { ImportedNets } from '../figures/rule/ImportedNets.tsx';
import { RuleCard } from '../figures/rule/RuleCard.tsx';
import { useSettings } from '../link/link.ts';
import { useNets } from '../results/chosen-nets.ts';
import { useClouds } from '../results/clouds.ts';
import { useCurves, useRule } from '../results/curves.ts';
import { NetBar } from '../settings/NetBar.tsx';
import { Workbench } from '../settings/Workbench.tsx';
import { Columns } from '../ui/Columns.tsx';

function ProjectionFigure(): ReactNode {
  const [settings, { shown }] = [useSettings(), useNets()];
  // One dimension has no pair of coordinates, but its components do.
  const components = settings.s === 1;
  const count = components ? settings.d : settings.s;
  const task = useClouds(settings, shown, { pair: usePair(count), components });
  return (
    <Card
      title={components ? 'Components' : 'Points'}
      isFigure
      task={task}
      controls={<PairPicker count={count} components={components} />}
      caption={task.data && describeClouds(task.data)}
    >
      <Projections clouds={task.data} count={shown.length} />
    </Card>
  );
}

/** The most nets whose points fit beside the bound. */
const SIDE_BY_SIDE = 4;

export function ExploreView(): ReactNode {
  const [settings, { shown }] = [useSettings(), useNets()];
  const [rule, curves] = [useRule(settings, shown), useCurves(settings, shown)];
  return (
    <Workbench>
      <NetBar />
      <Columns className={`columns-wide-first${shown.length > SIDE_BY_SIDE ? ' crowded' : ''}`}>
        <ProjectionFigure />
        <BoundFigure task={curves} />
        <ComparisonTable task={curves} />
        <RuleCard task={rule} />
      </Columns>
      <ImportedNets />
    </Workbench>
  );
}
