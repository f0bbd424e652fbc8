import type { ReactNode } from 'react';
import { grouped } from '../../src/errors.ts';
import { CandidateFigure } from '../figures/construction/CandidateFigure.tsx';
import { useWalk } from '../figures/construction/linked-walk.ts';
import { OmegaFigure, useOmega } from '../figures/construction/OmegaFigure.tsx';
import { Stepper } from '../figures/construction/Stepper.tsx';
import { StepProjection } from '../figures/construction/StepProjection.tsx';
import { TimingFigure } from '../figures/construction/TimingFigure.tsx';
import { linkAction, setLink, useSettings } from '../link/link.ts';
import { MAX_WALK_POINTS } from '../results/step.ts';
import { Workbench } from '../settings/Workbench.tsx';
import { CRITERIA } from '../text/criteria.ts';
import { Callout } from '../ui/Callout.tsx';
import { Columns } from '../ui/Columns.tsx';
import { Knob } from '../ui/controls.tsx';

export default function ConstructionView(): ReactNode {
  const wanted = useSettings();
  const walk = useWalk();
  const { settings, task } = walk;
  const omega = useOmega(settings.base);
  const count = settings.d * settings.s;
  const stepKnob = (
    <Knob
      label="Component"
      value={walk.index + 1}
      min={1}
      max={count}
      onChange={(step) => setLink({ step }, true)}
    />
  );
  return (
    <Workbench atHand={stepKnob}>
      {(wanted.m > settings.m || wanted.moduli > 1 || wanted.refine) && (
        <Callout
          text={`This view follows plain CBC with one modulus, for up to ${grouped(MAX_WALK_POINTS)} points, since it shows every candidate. Here $m = ${settings.m}$.`}
        />
      )}
      {wanted.embedded && (
        <Callout
          text={`This view builds the single rule for $m = ${settings.m}$, and not the embedded one of the other views. That search weighs each candidate at all of its levels, so it has no one value to plot.`}
          action={linkAction('Use the single rule everywhere', { embedded: undefined })}
        />
      )}
      <Stepper task={task} index={walk.index} picks={walk.picks} count={count} />
      <Columns className="columns-wide-first">
        <CandidateFigure task={task} onPick={walk.pick} />
        <StepProjection task={task} index={walk.index} partner={walk.partner} />
      </Columns>
      <Columns className="columns-wide-first">
        <OmegaFigure
          base={settings.base}
          m={omega}
          hasFft={CRITERIA[settings.criterion].hasFft}
          onChange={(next) => setLink({ omega: next }, true)}
        />
        <TimingFigure settings={settings} />
      </Columns>
    </Workbench>
  );
}
