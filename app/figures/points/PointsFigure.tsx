import type { ReactNode } from 'react';
import { useSettings } from '../../link/link.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { useClouds } from '../../results/clouds.ts';
import { inDisplayOrder } from '../../results/display-order.ts';
import { SINGLE_RULES } from '../../results/other-rules.ts';
import { Card } from '../card/Card.tsx';
import { describeClouds } from './captions.ts';
import { PairPicker, usePair } from './PairPicker.tsx';
import { Projections } from './Projection.tsx';

/** One pair of coordinates of every net on show. */
export function PointsFigure(): ReactNode {
  const settings = useSettings();
  // The single rules are there for their curve, and a third cloud would push that off the screen.
  const shown = useNets().shown.filter(({ id }) => id !== SINGLE_RULES);
  // One dimension has no pair of coordinates, but its components do.
  const components = settings.s === 1;
  const count = components ? settings.d : settings.s;
  const task = useClouds(settings, shown, { pair: usePair(count), components });
  return (
    <Card
      name="points"
      title={components ? 'Components' : 'Points'}
      isFigure
      task={task}
      controls={<PairPicker count={count} components={components} />}
      caption={task.data && describeClouds(task.data)}
    >
      <Projections clouds={task.data && inDisplayOrder(task.data, (cloud) => cloud)} count={shown.length} />
    </Card>
  );
}
