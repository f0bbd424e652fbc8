import { useMemo, useState, type ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import { setLink, useLink } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { Squares } from '../../plots/Squares.tsx';
import { useFocusedNet, useNets } from '../../results/chosen-nets.ts';
import { useClouds } from '../../results/clouds.ts';
import { inDisplayOrder } from '../../results/display-order.ts';
import { useShownClouds } from '../../results/imported-clouds.ts';
import { NumberChoice } from '../../settings/choice-controls.tsx';
import { countOf } from '../../text/coordinates.ts';
import { Card } from '../card/Card.tsx';
import { aboutPoints } from './about.ts';
import { countBoxes } from './box-overlay.ts';
import { BoxControls } from './BoxControls.tsx';
import { describeBoxes, describeClouds, describeOrder } from './captions.ts';
import { DigitInspector } from './DigitInspector.tsx';
import { PairPicker, usePair } from './PairPicker.tsx';
import { RandomControls, StageControl } from './point-controls.tsx';
import { Projection } from './Projection.tsx';
import { setZoom, ZoomButtons } from './ZoomButtons.tsx';

/** The projections with all their controls, and the digits of the point that the user points at. */
export function ProjectionAndDigits(): ReactNode {
  const { settings, choices } = useLink();
  const { stage, randomize, seed, random, zoom, boxes: digits, point, net: focus } = choices;
  const components = stage === 'components';
  const count = countOf(settings, components);
  const { shown } = useNets();
  const imported = useShownClouds();
  const task = useClouds(settings, shown, {
    pair: usePair(count),
    components,
    randomize,
    seed,
    random,
    imported,
    alpha: settings.alpha,
  });
  const clouds = task.data;
  const arranged = clouds && inDisplayOrder(clouds, (cloud) => cloud);
  const boxes = useMemo(() => digits && clouds?.map((cloud) => countBoxes(cloud, digits)), [clouds, digits]);

  const [hovered, setHovered] = useState<{ id: string; n: number }>();
  const inspected = clouds?.find(({ id }) => id === (hovered?.id ?? focus)) ?? clouds?.[0];
  const last = (inspected?.x.length ?? 1) - 1;
  const n = Math.min(hovered?.n ?? point, last);
  const { sizes } = useFocusedNet();
  const lastPoint = (imported.find(({ id }) => id === focus)?.size ?? sizes.base ** sizes.m) - 1;
  useRangeNotice({ point: Math.min(point, lastPoint) }, `the last point is ${grouped(lastPoint)}`);

  const aside = randomize === 'none' ? '' : ' The $t$-values are those before randomizing.';
  return (
    <>
      <Card
        title="Projection"
        about={aboutPoints(choices)}
        isFigure
        task={task}
        controls={
          <>
            <PairPicker count={count} components={components} />
            <ZoomButtons />
          </>
        }
        toolbar={
          <>
            <StageControl />
            <RandomControls />
            <BoxControls />
          </>
        }
        caption={
          clouds &&
          (boxes ? describeBoxes(clouds, boxes) : (describeOrder(clouds) ?? describeClouds(clouds))) + aside
        }
      >
        <Squares>
          {arranged?.map((cloud) => (
            <Projection
              key={cloud.id}
              cloud={cloud}
              zoom={zoom}
              boxes={clouds && boxes?.[clouds.indexOf(cloud)]}
              highlight={cloud === inspected ? n : undefined}
              onZoom={setZoom}
              onHover={(index) => setHovered(index === undefined ? undefined : { id: cloud.id, n: index })}
              onPick={(index) =>
                setLink({ point: index, net: cloud.net || cloud.isImported ? cloud.id : undefined })
              }
            />
          ))}
        </Squares>
      </Card>
      <Card
        name="digits"
        title="Digits of a point"
        task={{ ...task, error: undefined }}
        controls={<NumberChoice name="point" label="Point $n$" value={n} min={0} max={last} />}
        caption="Point at a plot to inspect a point, and click to keep it. Drag a rectangle to zoom all the plots together."
      >
        {inspected && <DigitInspector cloud={inspected} n={n} isRandomized={randomize !== 'none'} />}
      </Card>
    </>
  );
}
