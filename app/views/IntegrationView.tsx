import { useMemo, type ReactNode } from 'react';
import { InputError } from '../../src/errors.ts';
import type { Experiment } from '../../src/integration/integrate.ts';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { ErrorFigure, TrueErrorFigure } from '../figures/integration/ErrorFigures.tsx';
import { EstimateTable } from '../figures/integration/EstimateTable.tsx';
import { ExperimentCard } from '../figures/integration/ExperimentCard.tsx';
import { ExampleSelect, RandomizationBoxes } from '../figures/integration/experiment-controls.tsx';
import { ImportanceFigure } from '../figures/integration/ImportanceFigure.tsx';
import { ToleranceCard } from '../figures/integration/ToleranceCard.tsx';
import { BetterRule } from '../figures/rule/BetterRule.tsx';
import { ScrambleWarning } from '../figures/rule/ScrambleWarning.tsx';
import { useLink } from '../link/link.ts';
import { useNets } from '../results/chosen-nets.ts';
import { readIntegral, readTolerance } from '../results/constants.ts';
import { knownFunction, useIntegration } from '../results/integration.ts';
import { useTolerance } from '../results/tolerance.ts';
import { NetBar } from '../settings/NetBar.tsx';
import { Workbench } from '../settings/Workbench.tsx';
import { Callout } from '../ui/Callout.tsx';
import { Columns } from '../ui/Columns.tsx';
import type { Task } from '../work/task.ts';

/** The message, if the task failed because of one of these fields. It is shown beside the field, and not in a card. */
function faultOf({ error }: Task<unknown>, ...fields: string[]): string | undefined {
  return error instanceof InputError && fields.includes(error.field ?? '') ? error.message : undefined;
}

function Tolerance({ experiment, exact }: { experiment: Experiment; exact?: number }): ReactNode {
  const { settings, choices } = useLink();
  const [randomize = 'shift'] = choices.randomizations;
  const { value } = readTolerance(choices.tolerance, settings.s);
  const task = useTolerance(settings, useNets().shown, { ...experiment, randomize }, value);
  const isFieldAtFault = faultOf(task, 'integrand', 'tolerance') !== undefined;
  if (isFieldAtFault && !task.data) return null;
  return <ToleranceCard task={isFieldAtFault ? { ...task, error: undefined } : task} exact={exact} />;
}

export default function IntegrationView(): ReactNode {
  const { settings, choices } = useLink();
  const { integrand = TEST_FUNCTIONS.paper.formula, randomizations, replications, seed } = choices;
  const experiment = { integrand, replications, seed };
  const knownIntegral = useMemo(
    () => knownFunction(integrand)?.integral(settings.s),
    [integrand, settings.s],
  );
  const typedIntegral = readIntegral(choices.integral, settings.s).value;
  const exact = typedIntegral ?? knownIntegral;

  const result = useIntegration(settings, useNets().shown, randomizations, experiment, typedIntegral);
  const fault = faultOf(result, 'integrand');
  const task = fault ? { ...result, error: undefined } : result;

  const warning = <ScrambleWarning randomizations={randomizations} toShift={{ randomizations: undefined }} />;
  const atHand = (
    <div className="toolbar">
      <ExampleSelect integrand={integrand} />
      <RandomizationBoxes />
      {fault && <Callout tone="fault">{fault}</Callout>}
      {warning}
    </div>
  );

  return (
    <Workbench atHand={atHand}>
      <NetBar>
        <BetterRule />
      </NetBar>
      <ExperimentCard experiment={experiment} knownIntegral={knownIntegral} fault={fault} />
      {warning}
      {choices.tolerance?.trim() ? <Tolerance experiment={experiment} exact={exact} /> : null}
      <Columns className="integration-figures">
        {choices.fit && <ImportanceFigure experiment={experiment} />}
        <ErrorFigure task={task} />
        {exact !== undefined && <TrueErrorFigure task={task} />}
      </Columns>
      <EstimateTable task={task} />
    </Workbench>
  );
}
