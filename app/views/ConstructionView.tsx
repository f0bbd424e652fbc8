import { useMemo, type ReactNode } from 'react';
import { grouped } from '../../src/errors.ts';
import { Card } from '../figures/card/Card.tsx';
import { CandidateFigure } from '../figures/construction/CandidateFigure.tsx';
import { largestOmega, OmegaFigure } from '../figures/construction/OmegaFigure.tsx';
import { Stepper } from '../figures/construction/Stepper.tsx';
import { TimingFigure } from '../figures/construction/TimingFigure.tsx';
import { Projection } from '../figures/points/Projection.tsx';
import { setLink, useLink } from '../link/link.ts';
import { useRangeNotice } from '../link/range-notice.ts';
import { Placeholder } from '../plots/Placeholder.tsx';
import { MAX_WALK_POINTS, useStep, walkSettings } from '../results/step.ts';
import { Workbench } from '../settings/Workbench.tsx';
import { coordinateName } from '../text/coordinates.ts';
import { plural } from '../text/numbers.ts';
import { Columns } from '../ui/Columns.tsx';
import { NumberInput } from '../ui/NumberInput.tsx';
import { Rich } from '../ui/Rich.tsx';

export default function ConstructionView(): ReactNode {
  const { settings: wanted, choices } = useLink();
  const settings = useMemo(() => walkSettings(wanted), [wanted]);
  const { base, m, s, d } = settings;
  const index = Math.min(choices.step, d * s) - 1;
  const validPicks = choices.picks.filter(([r, q]) => r <= d * s && q < base ** m);
  const picks = Object.fromEntries(validPicks.map(([r, q]) => [r - 1, q]));
  const partner = Math.max(0, Math.min(choices.x, index) - 1);
  const task = useStep(settings, index, picks, partner);
  const step = task.data;

  const components = `the rule has ${plural(d * s, 'component')}`;
  useRangeNotice({ step: index + 1 }, components);
  useRangeNotice({ picks: validPicks }, `${components}, each at most ${grouped(base ** m - 1)}`);
  useRangeNotice({ x: partner + 1 }, `component ${index + 1} is set against an earlier one`);
  const omega = Math.min(choices.omega, largestOmega(base));
  useRangeNotice({ omega }, `the matrix is drawn for m up to ${largestOmega(base)} in base ${base}`);

  const pick = (q: number | undefined): void => {
    const others = choices.picks.filter(([r]) => r !== index + 1);
    const all = q === undefined || q === step?.winner ? others : [...others, [index + 1, q]];
    setLink({ picks: all.map((pair) => pair.join(':')).join(',') || undefined }, true);
  };

  return (
    <Workbench>
      {(wanted.m > m || wanted.moduli > 1 || wanted.refine) && (
        <p className="callout">
          <span>
            <Rich>{`This view follows plain CBC with one modulus, for up to ${grouped(MAX_WALK_POINTS)} points, since it shows every candidate. Here $m = ${m}$.`}</Rich>
          </span>
        </p>
      )}
      <Stepper task={task} index={index} picks={picks} count={d * s} />
      <Columns className="columns-wide-first">
        <CandidateFigure task={task} onPick={pick} />
        <Card
          title="Its projection"
          isFigure
          task={{ ...task, error: undefined }}
          controls={
            index > 1 && (
              <NumberInput
                label="Against component"
                value={partner + 1}
                min={1}
                max={index}
                onChange={(x) => setLink({ x }, true)}
              />
            )
          }
          caption={
            step &&
            (step.index === 0
              ? 'The first component has nothing to be set against yet.'
              : `Components ${step.cloud.pair
                  .map((j) => coordinateName(j, true))
                  .join(
                    ' and ',
                  )}, before interlacing. A poor candidate leaves lines and gaps against some earlier component.`)
          }
        >
          {step ? <Projection cloud={step.cloud} /> : <Placeholder shape="square" />}
        </Card>
      </Columns>
      <Columns className="columns-wide-first">
        <OmegaFigure base={base} m={omega} onChange={(next) => setLink({ omega: next }, true)} />
        <TimingFigure settings={settings} />
      </Columns>
    </Workbench>
  );
}
