import { useCallback, type ReactNode } from 'react';
import { grouped, plural } from '../../../src/errors.ts';
import { setLink, useLink } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { drawCube, type Angles } from '../../plots/cube.ts';
import { Plot } from '../../plots/Plot.tsx';
import { heading, SQUARE_MARGIN, type Drawing } from '../../plots/spec.ts';
import { emptySquares } from '../../plots/Squares.tsx';
import { buildNet } from '../../results/build.ts';
import { labelAt, type Identity, type NetChoice } from '../../results/choice.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { cloudLabel } from '../../results/clouds.ts';
import { RANDOM_POINTS } from '../../results/random-points.ts';
import { costOf } from '../../results/cost.ts';
import { inDisplayOrder } from '../../results/display-order.ts';
import { useShownClouds, valuesOf, type CloudChoice } from '../../results/imported-clouds.ts';
import { coordinateName, countOf } from '../../text/coordinates.ts';
import { toPlainText } from '../../text/markup.ts';
import { Button } from '../../ui/Button.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { runAction } from '../../work/activity.ts';
import { compute, type Context } from '../../work/compute.ts';
import type { Points } from '../../work/jobs.ts';
import { useTask, type Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { aboutPoints } from '../points/about.ts';
import { CoordinatePicker } from '../points/PairPicker.tsx';
import { RandomControls, StageControl } from '../points/point-controls.tsx';
import './cube.css';
import { describeTriples, fitTriple, type Triple } from './triples.ts';
import { Turntable } from './Turntable.tsx';

/** Every point is placed anew for each frame, on the page's own thread. */
const MAX_POINTS = 2 ** 20;
/** The search for a hidden triple looks at this many of the first coordinates. */
const SEARCHED = 20;
const MARGIN = { l: 4, r: 4, t: SQUARE_MARGIN.t, b: 4 };
const AXES = ['Across', 'Up', 'Deep'];

const setTriple = ([i, j, k]: number[]): void => setLink({ x: i + 1, y: j + 1, z: k + 1 });

function useTriples(
  nets: NetChoice[],
  clouds: CloudChoice[],
  coordinates: number[],
  components: boolean,
): Task<Triple[]> {
  const { settings, choices } = useLink();
  const { randomize, seed, random } = choices;
  const view = { coordinates, components };
  const names = coordinates.map((j) => coordinateName(j, components));
  const get = async (context: Context, { id, label, style, pin }: Identity, net: Points): Promise<Triple> => {
    const { base, m, s, d } = net;
    const [values, tValues] = await Promise.all([
      base ** m > MAX_POINTS ? [] : compute(context, 'sample', { ...view, net, randomize, seed }),
      'entries' in net ? compute(context, 'tripleTValues', { ...view, net }) : undefined,
    ]);
    return { id, label, style, pin, sizes: { base, m, s, d }, size: base ** m, names, values, tValues };
  };
  const imported = (cloud: CloudChoice): Triple => ({
    ...cloud,
    label: cloudLabel(cloud, settings, randomize),
    names: coordinates.map((j) => coordinateName(j, false)),
    values: cloud.size > MAX_POINTS ? [] : valuesOf(cloud, coordinates),
  });
  const { base, m, s, d } = settings;
  return useTask(
    [settings, nets, clouds, view, randomize, seed, random],
    (context) =>
      Promise.all([
        ...nets.map(async (net) =>
          get(context, { ...net, label: labelAt(net, components) }, await buildNet(context, net)),
        ),
        ...clouds.map((cloud) => Promise.resolve(imported(cloud))),
        ...(random ? [get(context, RANDOM_POINTS, { base, m, s, d })] : []),
      ]),
    costOf(settings, useNets().shown),
  );
}

function CubePlot({ triple, angles }: { triple: Triple; angles: Angles }): ReactNode {
  const { label, size, names, values, style, tValues } = triple;
  const note = tValues && `$t = ${tValues.t}$`;
  const drawing = useCallback<Drawing>(
    (medium) => {
      const { layers, labels } = drawCube({ values, names, style, angles }, medium, MARGIN);
      const hidden = { visible: false, fixedrange: true };
      return {
        layout: { margin: MARGIN, xaxis: hidden, yaxis: hidden, hovermode: false },
        layers,
        labels: [...heading(label, note ? { text: note, width: medium.width } : undefined), ...labels],
      };
    },
    [values, names, style, angles, label, note],
  );
  if (values.length === 0) {
    return (
      <p className="empty">
        <Rich>{`${label} has ${grouped(size)} points, and a cube is drawn for up to $2^{20}$.${note ? ` Its triple has ${note}.` : ''}`}</Rich>
      </p>
    );
  }
  const description = `${label}: a cube of ${grouped(size)} points in ${names.join(', ')}${tValues ? `, t = ${tValues.t}` : ''}`;
  return <Plot shape="square" label={toPlainText(description)} drawing={drawing} />;
}

function Cubes({ count, components }: { count: number; components: boolean }): ReactNode {
  const { choices } = useLink();
  const { shown } = useNets();
  const coordinates = fitTriple([choices.x - 1, choices.y - 1, choices.z - 1], count);
  const [x, y, z] = coordinates.map((j) => j + 1);
  useRangeNotice(
    { x, y, z },
    `a triple is three different ones of ${plural(count, components ? 'component' : 'coordinate')}`,
  );
  const nets = shown.filter(({ sizes }) => countOf(sizes, components) >= Math.max(x, y, z));
  const allClouds = useShownClouds();
  const clouds = allClouds.filter(({ sizes }) => sizes.s >= Math.max(x, y, z));
  const task = useTriples(nets, clouds, coordinates, components);
  const triples = task.data && inDisplayOrder(task.data, (triple) => triple);

  // Choosing a coordinate that another axis has swaps the two.
  const choose = (axis: number, j: number): void =>
    setTriple(coordinates.map((old) => (old === j ? coordinates[axis] : old)).with(axis, j));
  const findHidden = async (context: Context, choice: NetChoice): Promise<void> => {
    const searched = [...Array(Math.min(SEARCHED, countOf(choice.sizes, components))).keys()];
    const net = await buildNet(context, choice);
    setTriple(await compute(context, 'mostHiddenTriple', { net, coordinates: searched, components }));
  };
  const notes = [
    ...[...shown, ...allClouds]
      .filter((net) => ![...nets, ...clouds].includes(net))
      .map(({ label }) => ` ${label} lacks this triple.`),
    choices.randomize === 'none' ? '' : ' The $t$-values are those before randomizing.',
  ];
  return (
    <>
      <Card
        name="cube"
        title="Three dimensions"
        about={aboutPoints(choices)}
        isFigure
        task={task}
        controls={
          <span className="control">
            {AXES.map((label, axis) => (
              <CoordinatePicker
                key={label}
                label={label}
                value={coordinates[axis]}
                count={count}
                components={components}
                onChange={(j) => choose(axis, j)}
              />
            ))}
          </span>
        }
        toolbar={
          <>
            <StageControl />
            <RandomControls />
          </>
        }
        caption={
          task.data &&
          `${describeTriples(task.data)}${notes.join('')} Drag the cubes, or use the arrow keys, to turn them.`
        }
      >
        <Turntable>
          {(angles) =>
            triples?.map((triple) => <CubePlot key={triple.id} triple={triple} angles={angles} />) ??
            emptySquares(2)
          }
        </Turntable>
      </Card>
      {count > 3 && (
        <div className="toolbar">
          <span className="help">
            Pairs can hide a poor triple. Find the most hidden one
            {count > SEARCHED && ` among the first ${SEARCHED}`}, for
          </span>
          {nets.map((net) => (
            <Button
              key={net.id}
              label={labelAt(net, components)}
              className="hidden-triple"
              disabled={task.isStale}
              onClick={() => void runAction((context) => findHidden(context, net))}
            />
          ))}
        </div>
      )}
    </>
  );
}

/** Any three coordinates of the nets on show, in cubes that turn together. */
export default function CubeFigure(): ReactNode {
  const { settings, choices } = useLink();
  const components = choices.stage === 'components';
  const count = countOf(settings, components);
  if (count >= 3) return <Cubes count={count} components={components} />;
  return (
    <Card name="cube" title="Three dimensions" toolbar={<StageControl />}>
      <p className="empty">
        A cube needs three {components ? 'components' : 'coordinates'}, and these points have {count}.{' '}
        <Button label="Take three dimensions" onClick={() => setLink({ s: 3 })} />
      </p>
    </Card>
  );
}
