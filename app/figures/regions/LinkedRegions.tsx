import type { ReactNode } from 'react';
import { setLink, useLink } from '../../link/link.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { fitPair, useClouds } from '../../results/clouds.ts';
import { Select } from '../../ui/controls.tsx';
import { Rich } from '../../ui/Rich.tsx';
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
  const countOf = ({ s, d }: { s: number; d: number }): number => s * (components ? d : 1);
  const pair = usePair(countOf(settings));
  const kinds = shown.map(({ sizes }) => String([sizes.base, fitPair(pair, countOf(sizes))]));
  const focus = Math.max(
    0,
    shown.findIndex(({ id }) => id === choices.net),
  );
  const nets = shown.filter((_, i) => kinds[i] === kinds[focus]);
  const task = useClouds(settings, nets, { pair, components, alpha: settings.alpha });
  const digits = nets.map(({ sizes: { m, d } }) =>
    Math.max(m + 1, Math.min(Math.max(2, d) * m, USUAL_DIGITS)),
  );
  return (
    <>
      <RegionFigure
        task={task}
        base={shown[focus].sizes.base}
        alpha={settings.alpha}
        digits={Math.max(...digits)}
        zoom={choices.zoom}
        onZoom={setZoom}
        controls={
          <>
            <StageControl />
            <PairPicker count={countOf(settings)} components={components} />
            <ZoomButtons />
          </>
        }
        toolbar={
          nets.length < shown.length && (
            <Select
              label="Base and pair of"
              value={shown[focus].id}
              options={shown.map(({ id, label }) => [id, label])}
              onChange={(id) => setLink({ net: id })}
            />
          )
        }
      />
      <p className="help">
        <Rich>
          Press a digit to fix it. The largest unfair region fixes the fewest of the digits on offer. The
          lightest has the least weight, and decides $t_α$. The nets are not randomized here.
        </Rich>
      </p>
    </>
  );
}
