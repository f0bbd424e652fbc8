import { useId, useState, type ReactNode } from 'react';
import * as wide from '../../src/algebra/wide.ts';
import { parseConstant } from '../../src/formula/sequence.ts';
import { VERBATIM } from '../ui/Field.tsx';
import { Rich } from '../ui/Rich.tsx';
import type { Question } from './lesson.ts';
import { Sentence } from './Prose.tsx';

type Verdict = 'right' | 'wrong' | 'unreadable';

/** An answer may be any constant: 13/16, 0.8125 and 0,8125 are the same. */
function judge(text: string, answer: number): Verdict {
  try {
    return Math.abs(wide.toNumber(parseConstant(text.replace(',', '.'))) - answer) < 1e-9 ? 'right' : 'wrong';
  } catch {
    return 'unreadable';
  }
}

export function Quiz({
  question: { prompt, answer, options, hint, explanation },
}: {
  question: Question;
}): ReactNode {
  const id = useId();
  const [text, setText] = useState('');
  const [verdict, setVerdict] = useState<Verdict>();
  const enter = (value: string): void => {
    setText(value);
    setVerdict(undefined);
  };
  const feedback = {
    right: `Right. ${explanation}`,
    wrong: `Not yet. ${hint}`,
    unreadable: options ? 'Choose one of the answers.' : 'Type a number, such as 12 or 3/4.',
  };
  return (
    <form
      className="quiz prose"
      onSubmit={(event) => {
        event.preventDefault();
        setVerdict(judge(text, answer));
      }}
    >
      <h3>Check yourself</h3>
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
          <p className={verdict === 'right' ? 'callout callout-right' : 'callout callout-warning'}>
            <span>
              <Sentence>{feedback[verdict]}</Sentence>
            </span>
          </p>
        )}
      </div>
    </form>
  );
}
