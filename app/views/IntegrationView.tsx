import { useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { AnswerCard } from '../figures/integration/AnswerCard.tsx';
import { Experiments } from '../figures/integration/Experiments.tsx';
import { QuestionCard } from '../figures/integration/QuestionCard.tsx';
import { RACE, RaceFigure } from '../figures/integration/RaceFigure.tsx';
import { linkAction, setLink, useLink } from '../link/link.ts';
import { parseHash } from '../link/params.ts';
import { useAnswer } from '../results/answer.ts';
import { readQuestion } from '../results/question.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { Columns } from '../ui/Columns.tsx';
import { ErrorBoundary, Isolated } from '../ui/ErrorBoundary.tsx';
import { faultOf } from '../work/task.ts';

const ANSWER_KEYS = ['view', 'theme', 'integrand', 'inputs', 'tolerance', 'evaluations', 's', 'seed'];

/**
 * A link with any other key, and none for `experiments`, was made for them, and the race would push them off the screen.
 * That is judged on arrival, so that the race does not vanish at the touch of a setting.
 */
const isForExperiments = (): boolean =>
  Object.keys(parseHash(location.hash)).some((key) => !ANSWER_KEYS.includes(key));
const useCameForExperiments = create(isForExperiments);
addEventListener('hashchange', () => useCameForExperiments.setState(isForExperiments(), true));

function showExperiments(isOpen: boolean, heading: HTMLElement): void {
  setLink({ experiments: Number(isOpen) });
  // They open below the edge of the screen.
  if (isOpen) requestAnimationFrame(() => heading.scrollIntoView());
}

export default function IntegrationView(): ReactNode {
  const { params, choices } = useLink();
  const {
    integrand = TEST_FUNCTIONS.paper.formula,
    inputs,
    tolerance,
    evaluations,
    seed,
    experiments,
  } = choices;
  const { s } = params;
  const reading = useMemo(
    () => readQuestion({ integrand, inputs, tolerance, evaluations, s, seed }),
    [integrand, inputs, tolerance, evaluations, s, seed],
  );
  const answer = useAnswer(reading.posed);
  const fault = reading.faults.integrand ?? faultOf(answer, 'integrand');
  const isRaceAskedFor = 'experiments' in params || [choices.card, choices.full].includes(RACE);
  const hasRace = !useCameForExperiments() || isRaceAskedFor;

  return (
    <>
      <div className="content answer-view" tabIndex={-1}>
        <Isolated>
          <Columns className="columns-wide-first">
            <QuestionCard integrand={integrand} reading={reading} fault={fault} />
            <AnswerCard task={fault ? { ...answer, error: undefined } : answer} said={reading.warnings} />
          </Columns>
          {hasRace && <RaceFigure posed={reading.posed} answer={answer} />}
        </Isolated>
        <Button
          icon={experiments ? 'down' : 'right'}
          label="Experiment with a rule of your choice"
          className="fold"
          aria-expanded={experiments}
          onClick={({ currentTarget }) => showExperiments(!experiments, currentTarget)}
        />
        {experiments && inputs?.trim() && (
          <Callout action={linkAction('Clear the laws', { inputs: undefined })}>
            The experiments are on the unit cube, and take no laws.
          </Callout>
        )}
      </div>
      <ErrorBoundary>
        {experiments && !inputs?.trim() && (
          <Experiments integrand={integrand} isFaultSaid={fault !== undefined} />
        )}
      </ErrorBoundary>
    </>
  );
}
