import type { ReactNode } from 'react';
import { plural } from '../../../src/errors.ts';
import { meanText } from '../../../src/estimate/mean-text.ts';
import { exportNet } from '../../files/export.ts';
import type { Answered } from '../../results/answer.ts';
import { typeset } from '../../text/numbers.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { copyAndTell } from '../../ui/clipboard.ts';
import { Rich } from '../../ui/Rich.tsx';
import { Explained } from '../../ui/Term.tsx';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { estimateCommand } from './command.ts';
import { SubjectLine } from './SubjectLine.tsx';

/** It is no doubt about the answer. */
const SAID_BY_THE_RACE = 'unbounded-input';

function Mean({ answer }: { answer: Answered }): ReactNode {
  const { estimate, evaluations, doubt, converged } = answer;
  const halfWidth = doubt === 'heavy-tails' ? Infinity : answer.halfWidth;
  const [mean, width] = meanText(estimate, halfWidth).split(' ± ').map(typeset);
  const values = plural(evaluations, 'value');
  const basis = doubt ? `In doubt, after ${values}.` : `A 99% interval, from ${values}.`;
  return (
    <>
      <SubjectLine {...answer.question} />
      <p className={doubt ? 'mean muted' : 'mean'}>
        <data value={estimate}>
          <Rich>{mean}</Rich>
        </data>{' '}
        <span>
          ±{' '}
          {Number.isFinite(halfWidth) ? (
            <data value={halfWidth}>
              <Rich>{width}</Rich>
            </data>
          ) : (
            width
          )}
        </span>
      </p>
      <p className="help">
        <Explained>{converged && !doubt ? `${basis} It meets the tolerance.` : basis}</Explained>
      </p>
    </>
  );
}

/** The mean with its interval and its doubts, and the ways to take it elsewhere. `said` has the warnings on show already. */
export function AnswerCard({ task, said }: { task: Task<Answered | undefined>; said: string[] }): ReactNode {
  const answer = task.data;
  const warnings = answer?.warnings.filter(
    ({ code, message }) => code !== SAID_BY_THE_RACE && !said.includes(message),
  );
  return (
    <Card title="Its mean" name="mean" className="answer" task={task}>
      <div className="answer-text" role="status">
        {answer ? (
          <Mean answer={answer} />
        ) : (
          !task.isWaiting && <p className="mean muted">{task.isBusy ? '…' : 'No answer'}</p>
        )}
      </div>
      {warnings?.map(({ message }) => (
        <Callout key={message} tone="warning">
          {/* An option is named as in a program, and has a field of that name here. */}
          {message.replaceAll('`', '')}
        </Callout>
      ))}
      <div className="toolbar">
        <Button
          icon="save"
          label="Export its net"
          title={
            answer &&
            `The mean is over ${answer.replications} digital shifts of its ${plural(2 ** answer.net.m, 'point')}`
          }
          disabled={!answer}
          onClick={() => answer && exportNet(answer.net)}
        />
        <Button
          label="Copy the command"
          title="It gives the same answer in a terminal"
          disabled={!answer}
          onClick={() => answer && void copyAndTell('Command', estimateCommand(answer.question))}
        />
      </div>
    </Card>
  );
}
