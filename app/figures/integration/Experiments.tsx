// The rule of the settings and its rivals, point for point, on the unit cube.
import { useMemo, type ReactNode } from 'react';
import { neededDimension } from '../../../src/integration/integrand.ts';
import { MAX_REPLICATIONS, type Experiment } from '../../../src/integration/integrate.ts';
import { MAX_DIMENSION } from '../../../src/nets/net.ts';
import { linkAction, useLink } from '../../link/link.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { readIntegral, readTolerance } from '../../results/constants.ts';
import { knownFunction, useIntegration } from '../../results/integration.ts';
import { useTolerance } from '../../results/tolerance.ts';
import { NumberChoice } from '../../settings/choice-controls.tsx';
import { NetBar } from '../../settings/NetBar.tsx';
import { Workbench } from '../../settings/Workbench.tsx';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { Columns } from '../../ui/Columns.tsx';
import { faultOf } from '../../work/task.ts';
import { BetterRule } from '../rule/BetterRule.tsx';
import { ScrambleWarning } from '../rule/ScrambleWarning.tsx';
import { ErrorFigure, TrueErrorFigure } from './ErrorFigures.tsx';
import { EstimateTable } from './EstimateTable.tsx';
import { ExampleSelect, RandomizationBoxes, TextChoice } from './experiment-controls.tsx';
import { fitWeights } from './fit-weights.ts';
import { ImportanceFigure } from './ImportanceFigure.tsx';
import { ToleranceCard } from './ToleranceCard.tsx';

function Tolerance({ experiment, exact }: { experiment: Experiment; exact?: number }): ReactNode {
  const { settings, choices } = useLink();
  const [randomize = 'shift'] = choices.randomizations;
  const { value } = readTolerance(choices.tolerance, settings.s);
  const task = useTolerance(settings, useNets().shown, { ...experiment, randomize }, value);
  const isFieldAtFault = faultOf(task, 'integrand', 'tolerance') !== undefined;
  if (isFieldAtFault && !task.data) return null;
  return <ToleranceCard task={isFieldAtFault ? { ...task, error: undefined } : task} exact={exact} />;
}

/** With `isFaultSaid`, a fault stands beside the formula already. */
export function Experiments({
  integrand,
  isFaultSaid,
}: {
  integrand: string;
  isFaultSaid: boolean;
}): ReactNode {
  const { settings, choices } = useLink();
  const { randomizations, replications, seed } = choices;
  const experiment = { integrand, replications, seed };
  const knownIntegral = useMemo(
    () => knownFunction(integrand)?.integral(settings.s),
    [integrand, settings.s],
  );
  const typed = readIntegral(choices.integral, settings.s);
  const exact = typed.value ?? knownIntegral;

  const result = useIntegration(settings, useNets().shown, randomizations, experiment, typed.value);
  const fault = faultOf(result, 'integrand');
  const task = fault ? { ...result, error: undefined } : result;
  const s = fault && neededDimension(integrand, settings.s);
  const faultNote = fault && (
    <Callout tone="fault" action={!!s && s <= MAX_DIMENSION && linkAction(`Raise s to ${s}`, { s })}>
      {fault}
    </Callout>
  );

  const warning = <ScrambleWarning randomizations={randomizations} toShift={{ randomizations: undefined }} />;
  const atHand = (
    <div className="toolbar">
      <ExampleSelect integrand={integrand} />
      <RandomizationBoxes />
      {faultNote}
      {warning}
    </div>
  );

  return (
    <Workbench atHand={atHand}>
      <NetBar>
        <BetterRule />
      </NetBar>
      <div className="toolbar experiment-bar">
        <RandomizationBoxes />
        <NumberChoice name="replications" label="Replications" min={2} max={MAX_REPLICATIONS} />
        <NumberChoice name="seed" label="Seed" min={0} />
        <Button
          label="Fit the weights"
          title="Finds which coordinates matter, and rebuilds the rule for them"
          disabled={fault !== undefined}
          onClick={() => fitWeights(experiment)}
        />
      </div>
      {!isFaultSaid && faultNote}
      {warning}
      {choices.tolerance?.trim() ? <Tolerance experiment={experiment} exact={exact} /> : null}
      <Columns className="integration-figures">
        {choices.fit && <ImportanceFigure experiment={experiment} />}
        <ErrorFigure task={task} />
        {exact !== undefined && <TrueErrorFigure task={task} />}
      </Columns>
      <EstimateTable task={task} />
      <div className="known-integral">
        <TextChoice
          name="integral"
          label="Known integral"
          help="For the true error. A number, or a formula such as (e-1)^s."
          placeholder={
            knownIntegral === undefined ? 'unknown' : String(Number(knownIntegral.toPrecision(12)))
          }
          fault={typed.fault}
        />
      </div>
    </Workbench>
  );
}
