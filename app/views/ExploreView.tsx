import type { ReactNode } from 'react';
import { BoundFigure } from '../figures/bound/BoundFigure.tsx';
import { ComparisonTable } from '../figures/bound/ComparisonTable.tsx';
import { MeasureSwitch, useMeasure } from '../figures/bound/MeasureSwitch.tsx';
import { PointsFigure } from '../figures/points/PointsFigure.tsx';
import { BetterRule } from '../figures/rule/BetterRule.tsx';
import { ImportedNets } from '../figures/rule/ImportedNets.tsx';
import { RuleCard } from '../figures/rule/RuleCard.tsx';
import { useHref, useSettings } from '../link/link.ts';
import { useNets } from '../results/chosen-nets.ts';
import { useCurves, useRule } from '../results/curves.ts';
import { minimised } from '../results/quantities.ts';
import { NetBar } from '../settings/NetBar.tsx';
import { Workbench } from '../settings/Workbench.tsx';
import { Columns } from '../ui/Columns.tsx';

function Lede(): ReactNode {
  const firstLesson = useHref()({ view: 'learn', lesson: undefined, knobs: undefined });
  return (
    <p className="lede muted">
      Points that integrate smooth functions far better than random ones. <a href={firstLesson}>See why</a>
    </p>
  );
}

export function ExploreView(): ReactNode {
  const settings = useSettings();
  const { shown } = useNets();
  const rule = useRule(settings, shown);
  // Only e² is fair across d.
  const hasOtherD = shown.some(
    ({ kind, pin, sizes }) => kind === 'tailored' || (pin && sizes.base === 2 && sizes.d !== settings.d),
  );
  const measure = useMeasure(hasOtherD ? 'error' : minimised(settings));
  const curves = useCurves(settings, shown, measure);
  return (
    <Workbench lede={<Lede />}>
      <NetBar>
        <BetterRule />
      </NetBar>
      <PointsFigure />
      <Columns>
        <BoundFigure task={curves} controls={<MeasureSwitch measure={measure} />} />
        <ComparisonTable task={curves} />
      </Columns>
      <RuleCard task={rule} />
      <ImportedNets />
    </Workbench>
  );
}
