import { useMemo, type ReactNode } from 'react';
import { useChoice, useSettings } from '../../link/link.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { useClouds } from '../../results/clouds.ts';
import { isRandom } from '../../results/random-points.ts';
import { inDisplayOrder } from '../../results/display-order.ts';
import { useShownClouds } from '../../results/imported-clouds.ts';
import { SINGLE_RULES } from '../../results/other-rules.ts';
import { Card } from '../card/Card.tsx';
import { describeClouds } from './captions.ts';
import { PairPicker, usePair } from './PairPicker.tsx';
import { Projections } from './Projection.tsx';
import './points.css';

/** Random points are there while they leave the nets one row, and cost little. */
const MOST_NETS_WITH_RANDOM = 2;
const MOST_RANDOM_POINTS = 2 ** 20;

/** One pair of coordinates of every net on show, after as many random points. */
export function PointsFigure(): ReactNode {
  const settings = useSettings();
  // The single rules are there for their curve, and a third cloud would push that off the screen.
  const shown = useNets().shown.filter(({ id }) => id !== SINGLE_RULES);
  const imported = useShownClouds();
  // One dimension has no pair of coordinates, but its components do.
  const components = settings.s === 1;
  const count = components ? settings.d : settings.s;
  const chosen = shown.length + imported.length;
  const random = chosen <= MOST_NETS_WITH_RANDOM && settings.base ** settings.m <= MOST_RANDOM_POINTS;
  const seed = useChoice('seed');
  const task = useClouds(settings, shown, { pair: usePair(count), components, imported, random, seed });
  const clouds = task.data;
  const caption = useMemo(() => clouds && describeClouds(clouds), [clouds]);
  const arranged = clouds && [
    ...clouds.filter(isRandom),
    ...inDisplayOrder(clouds, (cloud) => cloud).filter((cloud) => !isRandom(cloud)),
  ];
  return (
    <Card
      name="points"
      title={components ? 'Components' : 'Points'}
      className="points"
      about={{ seed: random ? seed : undefined }}
      isFigure
      task={task}
      controls={<PairPicker count={count} components={components} />}
      caption={caption}
    >
      <Projections clouds={arranged} count={chosen + Number(random)} />
    </Card>
  );
}
