import type { ReactNode } from 'react';
import { InputError } from '../../src/errors.ts';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { ErrorFigure, TrueErrorFigure } from '../figures/integration/ErrorFigures.tsx';
import { EstimateTable } from '../figures/integration/EstimateTable.tsx';
import { ExperimentCard } from '../figures/integration/ExperimentCard.tsx';
import { BetterRule } from '../figures/rule/BetterRule.tsx';
import { ScrambleWarning } from '../figures/rule/ScrambleWarning.tsx';
import { useLink } from '../link/link.ts';
import { useNets } from '../results/chosen-nets.ts';
import { useIntegration } from '../results/integration.ts';
import { NetBar } from '../settings/NetBar.tsx';
import { Workbench } from '../settings/Workbench.tsx';
import { Columns } from '../ui/Columns.tsx';

export default function IntegrationView(): ReactNode {
  const { settings, choices } = useLink();
  const { integrand = TEST_FUNCTIONS.paper.formula, randomizations, replications, seed } = choices;
  const result = useIntegration(settings, useNets().shown, randomizations, { integrand, replications, seed });
  const fault =
    result.error instanceof InputError && result.error.field === 'integrand'
      ? result.error.message
      : undefined;
  const task = fault ? { ...result, error: undefined } : result;

  return (
    <Workbench>
      <NetBar>
        <BetterRule />
      </NetBar>
      <ExperimentCard integrand={integrand} fault={fault} />
      <ScrambleWarning randomizations={randomizations} toShift={{ randomizations: undefined }} />
      <Columns>
        <ErrorFigure task={task} />
        <TrueErrorFigure task={task} />
      </Columns>
      <EstimateTable task={task} />
    </Workbench>
  );
}
