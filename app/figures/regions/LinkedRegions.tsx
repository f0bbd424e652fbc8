import type { ReactNode } from 'react';
import { useLink } from '../../link/link.ts';
import type { NetChoice } from '../../results/choice.ts';
import { useFocusedNet, useNets } from '../../results/chosen-nets.ts';
import { fitPair, useClouds } from '../../results/clouds.ts';
import { NetSelect } from '../../settings/choice-controls.tsx';
import { countOf } from '../../text/coordinates.ts';
import { Help } from '../../ui/Rich.tsx';
import { PairPicker, usePair } from '../points/PairPicker.tsx';
import { StageControl } from '../points/point-controls.tsx';
import { setZoom, ZoomButtons } from '../points/ZoomButtons.tsx';
import { RegionFigure } from './RegionFigure.tsx';

/** No more digits are on offer than this, unless the points are so many that it would not pass the m-th. */
const USUAL_DIGITS = 16;

/** Fair regions for the nets on show. Digits belong to one base and one pair, so it shows the nets that share those. */
export default function LinkedRegions(): ReactNode {
  const { settings, choices } = useLink();
  const { shown } = useNets();
  const components = choices.stage === 'components';
  const count = countOf(settings, components);
  const pair = usePair(count);
  const kindOf = ({ sizes }: NetChoice): string =>
    String([sizes.base, fitPair(pair, countOf(sizes, components))]);
  const focus = useFocusedNet();
  const nets = shown.filter((net) => kindOf(net) === kindOf(focus));
  const task = useClouds(settings, nets, { pair, components, alpha: settings.alpha });
  const digits = nets.map(({ sizes: { m, d } }) =>
    Math.max(m + 1, Math.min(Math.max(2, d) * m, USUAL_DIGITS)),
  );
  return (
    <>
      <RegionFigure
        task={task}
        base={focus.sizes.base}
        alpha={settings.alpha}
        digits={Math.max(...digits)}
        zoom={choices.zoom}
        onZoom={setZoom}
        controls={
          <>
            <StageControl />
            <PairPicker count={count} components={components} />
            <ZoomButtons />
          </>
        }
        toolbar={nets.length < shown.length && <NetSelect label="Base and pair of" />}
      />
      <Help>
        Press a digit to fix it. A region’s depth adds up the last $α$ fixed positions of each coordinate. The
        largest unfair region fixes the fewest of the digits on offer, and the shallowest decides $t_α$. The
        nets are not randomized here.
      </Help>
    </>
  );
}
