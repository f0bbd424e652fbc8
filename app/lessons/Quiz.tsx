import { useId, useState, type ReactNode } from 'react';
import { markPassed, usePassedLessons } from '../storage/progress.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/controls.tsx';
import { VERBATIM } from '../ui/Field.tsx';
import { Icon } from '../ui/Icon.tsx';
import { judge, type Verdict } from './judge.ts';
import type { Lesson } from './lesson.ts';
import { Sentence } from './Prose.tsx';

export function Quiz({ lesson }: { lesson: Lesson }): ReactNode {
  const { prompt, options } = lesson.question;
  const isPassed = usePassedLessons().includes(lesson.id);
  const id = useId();
  const [text, setText] = useState('');
  const [verdict, setVerdict] = useState<Verdict>();
  const enter = (value: string): void => {
    setText(value);
    setVerdict(undefined);
  };
  const check = (): void => {
    const next = judge(text, lesson.question);
    setVerdict(next);
    if (next.isRight) markPassed(lesson.id);
  };
  return (
    <form
      className="quiz prose"
      onSubmit={(event) => {
        event.preventDefault();
        check();
      }}
    >
      <header>
        <h3>Check yourself</h3>
        {isPassed && (
          <span className="passed">
            <Icon name="check" /> Answered
          </span>
        )}
      </header>
      <p id={id}>
        <Sentence>{prompt}</Sentence>
      </p>
      <div className="toolbar">
        {options ? (
          <span className="toolbar" role="radiogroup" aria-labelledby={id}>
            {options.map((option, i) => (
              <Checkbox
                key={option}
                group={id}
                label={option}
                checked={text === String(i)}
                onChange={() => enter(String(i))}
              />
            ))}
          </span>
        ) : (
          <input
            {...VERBATIM}
            type="text"
            aria-label="Your answer"
            aria-describedby={id}
            value={text}
            onChange={({ target }) => enter(target.value)}
          />
        )}
        <Button label="Check" type="submit" className="primary" />
      </div>
      <div role="status">
        {verdict && (
          <p className={verdict.isRight ? 'callout callout-right' : 'callout callout-warning'}>
            <span>
              <Sentence>{verdict.text}</Sentence>
            </span>
          </p>
        )}
      </div>
    </form>
  );
}
