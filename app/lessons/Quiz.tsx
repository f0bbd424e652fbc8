import { useId, useState, type ReactNode } from 'react';
import { markPassed, usePassedLessons } from '../storage/progress.ts';
import { VERBATIM } from '../ui/Field.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Rich } from '../ui/Rich.tsx';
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
              <label key={option} className="checkbox">
                <input
                  type="radio"
                  name={id}
                  checked={text === String(i)}
                  onChange={() => enter(String(i))}
                />
                <span>
                  <Rich>{option}</Rich>
                </span>
              </label>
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
        <button type="submit" className="primary">
          Check
        </button>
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
