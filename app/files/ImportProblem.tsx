import type { ReactNode } from 'react';
import { InputError } from '../../src/errors.ts';
import type { ReadOptions } from '../../src/formats/format.ts';
import { literal } from '../text/markup.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { messageOf } from '../ui/notices.ts';

interface Props {
  name: string;
  error: unknown;
  onAnswer(answer: ReadOptions): void;
}

/** Why a file is not open yet: a fault, or a reader's question with a button for each answer. */
export function ImportProblem({ name, error, onAnswer }: Props): ReactNode {
  const { field = '', choices } = error instanceof InputError ? error : {};
  const text = (
    <span>
      <strong>{name}:</strong> {messageOf(error)}
    </span>
  );
  if (!choices) return <Callout tone="fault">{text}</Callout>;
  return (
    <div className="callout import-question" role="alert">
      <p>{text}</p>
      <div className="toolbar">
        {choices.map(({ value, label }) => (
          <Button key={value} label={literal(label)} onClick={() => onAnswer({ [field]: value })} />
        ))}
      </div>
    </div>
  );
}
