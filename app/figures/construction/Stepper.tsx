import { useEffect, useState, type ReactNode } from 'react';
import { bestRule } from '../../../src/search/construct.ts';
import { exportRule } from '../../files/export.ts';
import { setLink } from '../../link/link.ts';
import type { Step } from '../../results/step.ts';
import { symbolOf } from '../../text/criteria.ts';
import { brief, scientific } from '../../text/numbers.ts';
import { range } from '../../text/range.ts';
import { Button } from '../../ui/Button.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { useOutdated } from '../../work/outdated.ts';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import './stepper.css';

const PLAY_MS = 1200;
const SHOWN = 12;

function describeOutcome({ settings, walk, plain }: Step, hasPicks: boolean): string {
  const symbol = symbolOf(settings);
  return hasPicks
    ? `With your choices, which no other view uses, the finished rule has ${symbol} = ${scientific(walk.bound)}: ${brief(walk.bound / plain.bound || 1)} times the ${scientific(plain.bound)} of CBC alone.`
    : `CBC takes the polynomial with the least ${symbol} for each component, and ends at ${symbol} = ${scientific(plain.bound)}.`;
}

function exportWalk({ settings, walk: { modulus, vector, bound } }: Step): void {
  exportRule(bestRule(settings, [{ modulus, generatingVector: vector, bound }]));
}

interface Props {
  task: Task<Step>;
  index: number;
  count: number;
  picks: Record<number, number>;
}

/** Steps or plays through the components, and shows the vector as it grows. */
export function Stepper({ task, index, count, picks }: Props): ReactNode {
  const [isPlaying, setPlaying] = useState(false);
  const isLast = index === count - 1;
  if (isPlaying && isLast) setPlaying(false);
  useEffect(() => {
    if (!isPlaying || task.isBusy) return undefined;
    const timer = setTimeout(() => setLink({ step: index + 2 }, true), PLAY_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, index, task.isBusy]);

  const first = Math.max(0, Math.min(index - SHOWN / 2, count - SHOWN));
  const isOutdated = useOutdated(task) !== undefined;
  const hasPicks = Object.keys(picks).length > 0;
  const toggle = (): void => {
    if (isLast) setLink({ step: 1 });
    setPlaying(!isPlaying);
  };
  return (
    <Card
      name="steps"
      title={`Component ${index + 1} of ${count}`}
      task={{ ...task, error: undefined }}
      caption={task.data ? describeOutcome(task.data, hasPicks) : ' '}
      controls={
        <>
          {hasPicks && (
            <>
              <Button
                label="Export with my choices"
                disabled={!task.data || isOutdated}
                onClick={() => task.data && exportWalk(task.data)}
              />
              <Button label="Forget my choices" onClick={() => setLink({ picks: undefined })} />
            </>
          )}
          <span className="button-row">
            <IconButton
              name="left"
              label="Previous component"
              disabled={index === 0}
              onClick={() => setLink({ step: index })}
            />
            <Button
              icon={isPlaying ? 'pause' : 'play'}
              label={isPlaying ? 'Pause' : 'Play'}
              className="primary play"
              onClick={toggle}
            />
            <IconButton
              name="right"
              label="Next component"
              disabled={isLast}
              onClick={() => setLink({ step: index + 2 })}
            />
          </span>
        </>
      }
    >
      <div className="slots" role="group" aria-label="The vector so far">
        {range(first, first + Math.min(SHOWN, count) - 1).map((i) => (
          <Button
            key={i}
            label={`$q_{${i + 1}}$`}
            title={task.data && `In coordinate ${Math.floor(i / task.data.settings.d) + 1}`}
            className={i in picks ? 'slot slot-picked' : 'slot'}
            aria-current={i === index ? 'step' : undefined}
            onClick={() => setLink({ step: i + 1 })}
          >
            <strong>{(i <= index ? task.data?.walk.vector[i] : picks[i]) ?? '·'}</strong>
          </Button>
        ))}
      </div>
    </Card>
  );
}
