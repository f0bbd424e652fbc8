import type { ReactNode } from 'react';
import { emptySquares } from '../../plots/Squares.tsx';
import type { Step } from '../../results/step.ts';
import { NumberChoice } from '../../settings/choice-controls.tsx';
import { coordinateName } from '../../text/coordinates.ts';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { aboutStep } from './about.ts';
import { Projection } from '../points/Projection.tsx';

interface Props {
  task: Task<Step>;
  /** The component being chosen, and the earlier one that it is plotted against, from 0. */
  index: number;
  partner: number;
}

function describe({ index, cloud }: Step): string {
  if (index === 0) return 'The first component has nothing to be set against yet.';
  const names = cloud.pair.map((j) => coordinateName(j, true));
  return `Components ${names.join(' and ')}, before interlacing. A poor candidate leaves lines and gaps against some earlier component.`;
}

export function StepProjection({ task, index, partner }: Props): ReactNode {
  const step = task.data;
  return (
    <Card
      name="step-projection"
      about={task.data && aboutStep(task.data)}
      title="Its projection"
      isFigure
      task={{ ...task, error: undefined }}
      controls={
        index > 1 && (
          <NumberChoice name="x" label="Against component" value={partner + 1} min={1} max={index} />
        )
      }
      caption={step && describe(step)}
    >
      {step ? <Projection cloud={step.cloud} /> : emptySquares(1)}
    </Card>
  );
}
