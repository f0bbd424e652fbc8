import { useCallback, useMemo, type ReactNode } from 'react';
import { plural } from '../../../src/errors.ts';
import type { DigitPlace } from '../../../src/geometry/dependence.ts';
import type { FixedDigit } from '../../../src/geometry/regions.ts';
import type { DigitalNet } from '../../../src/nets/net.ts';
import { UNIT_SQUARE, type Ranges } from '../../plots/scatter.ts';
import { Squares } from '../../plots/Squares.tsx';
import { Swatch } from '../../plots/Swatch.tsx';
import type { Cloud } from '../../results/clouds.ts';
import { inDisplayOrder } from '../../results/display-order.ts';
import type { About } from '../../text/about.ts';
import { coordinateName } from '../../text/coordinates.ts';
import { toPlainText } from '../../text/markup.ts';
import { Button } from '../../ui/Button.tsx';
import { fade } from '../../ui/palette.ts';
import { Rich } from '../../ui/Rich.tsx';
import { runAction } from '../../work/activity.ts';
import { compute, type Context } from '../../work/compute.ts';
import type { View } from '../../work/jobs.ts';
import { together, useTask, type Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { Projection, type Backdrop } from '../points/Projection.tsx';
import { describeRegion, judgeRegion } from './captions.ts';
import { DigitPicker } from './DigitPicker.tsx';
import { describeFixed, setFixedDigits, useFixedDigits } from './fixed-digits.ts';
import './regions.css';
import { OPACITY, stripeLayer } from './stripes.ts';

interface Region {
  cloud: Cloud;
  fixed: FixedDigit[];
  /** The indices of its points. */
  inside: Uint32Array;
}

function viewOf({ net, pair, components }: Cloud): View<DigitalNet> {
  return { net: net as DigitalNet, coordinates: pair, components };
}

function Verdict({ region, alpha, digits }: { region: Region; alpha: number; digits: number }): ReactNode {
  const { cloud, fixed, inside } = region;
  const { isFair, text } = judgeRegion(cloud, fixed, inside.length);
  const finder = (kind: string, find: (context: Context) => Promise<DigitPlace[]>): ReactNode => {
    // Point 0 has only zeros, so this region has too many points, rather than none to show.
    const show = async (context: Context): Promise<void> =>
      setFixedDigits((await find(context)).map((place) => ({ ...place, value: 0 })));
    return (
      <Button
        label={kind}
        aria-label={`${kind} unfair region of ${toPlainText(cloud.label)}`}
        onClick={() => void runAction(show)}
      />
    );
  };
  return (
    <li>
      <p role="status">
        <strong className={isFair ? 'region-fair' : 'region-unfair'}>{isFair ? 'Fair' : 'Unfair'}</strong>{' '}
        <span>
          <Swatch style={cloud.style} /> <Rich>{`${cloud.label}: `}</Rich>
          <span className="region-count">
            <Rich>{text}</Rich>
          </span>
        </span>
      </p>
      <span className="region-finders">
        Find unfair:
        {finder('Largest', (context) => compute(context, 'largestUnfair', { ...viewOf(cloud), digits }))}
        {finder('Shallowest', (context) => compute(context, 'lightestUnfair', { ...viewOf(cloud), alpha }))}
      </span>
    </li>
  );
}

type Zooming = { zoom?: Ranges; onZoom?(ranges: Ranges | undefined): void };

function RegionPlot({ region, zoom, onZoom }: Zooming & { region: Region; zoom: Ranges }): ReactNode {
  const { cloud, fixed, inside } = region;
  const backdrop = useCallback<Backdrop>(
    (box, theme) => stripeLayer(cloud.sizes.base, fixed, zoom, box, cloud.style[theme]),
    [cloud, fixed, zoom],
  );
  const key = useMemo(() => {
    const label = `The region, with ${plural(inside.length, 'point')} of ${cloud.label}`;
    return [{ label, colours: [fade(cloud.style.light, OPACITY)] }];
  }, [cloud, inside]);
  return (
    <Projection
      cloud={cloud}
      colourKey={key}
      backdrop={backdrop}
      selected={inside}
      zoom={zoom}
      onZoom={onZoom}
    />
  );
}

interface Props extends Zooming {
  /** Nets in this base, each with its t-value of order α. */
  task: Task<Cloud[]>;
  base: number;
  alpha: number;
  /** How many digits of each coordinate to offer: more than any net's m. */
  digits: number;
  about?: About;
  controls?: ReactNode;
  toolbar?: ReactNode;
}

/** The region in which some digits are fixed, with each net's count against its fair share. */
export function RegionFigure({
  task,
  base,
  alpha,
  digits,
  about,
  controls,
  toolbar,
  zoom = UNIT_SQUARE,
  onZoom,
}: Props): ReactNode {
  const fixed = useFixedDigits(base);
  const clouds = task.data;
  const counting = useTask([clouds, fixed], async (context) => {
    const count = async (cloud: Cloud): Promise<Region> => ({
      cloud,
      fixed,
      inside: await compute(context, 'region', { ...viewOf(cloud), fixed }),
    });
    return clouds && Promise.all(clouds.map(count));
  });
  const regions = counting.data;
  const { pair = [0, 1], components = false } = clouds?.[0] ?? {};
  const names = pair.map((j) => coordinateName(j, components));
  const arranged = regions && inDisplayOrder(regions, ({ cloud }) => cloud);
  const shown = regions?.map(({ cloud }) => cloud) ?? [];
  return (
    <Card
      name="regions"
      title="Fair regions"
      about={{ ...about, more: { 'fixed digits': describeFixed(names, fixed, base) } }}
      isFigure
      task={together(counting, task)}
      controls={controls}
      toolbar={
        <>
          {toolbar}
          <DigitPicker names={names} base={base} count={digits} fixed={fixed} onChange={setFixedDigits} />
        </>
      }
      caption={
        regions && describeRegion(shown, regions[0].fixed, shown[0].order?.alpha ?? alpha, zoom[1] - zoom[0])
      }
    >
      <ul className="region-verdicts">
        {arranged?.map((region, i) => (
          <Verdict key={i} region={region} alpha={alpha} digits={digits} />
        ))}
      </ul>
      <Squares>
        {arranged?.map((region, i) => (
          <RegionPlot key={i} region={region} zoom={zoom} onZoom={onZoom} />
        ))}
      </Squares>
    </Card>
  );
}
