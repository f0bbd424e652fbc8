import type { ReactNode } from 'react';
import { useLink } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { useFocusedNet } from '../../results/chosen-nets.ts';
import { useShownClouds } from '../../results/imported-clouds.ts';
import { NetSelect, NumberChoice } from '../../settings/choice-controls.tsx';
import { useStoredNets } from '../../storage/stored-nets.ts';
import { countOf } from '../../text/coordinates.ts';
import { Columns } from '../../ui/Columns.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { Card } from '../card/Card.tsx';
import { PairGrid } from './PairGrid.tsx';
import { PairHeatMap } from './PairHeatMap.tsx';
import { GRID_COORDINATES } from './pairs.ts';

/** All the pairs of one net at a glance. */
export function AllPairs(): ReactNode {
  const { from, stage, net: focus } = useLink((link) => link.choices);
  const clouds = useShownClouds();
  const focusedNet = useFocusedNet();
  const net = clouds.find(({ id }) => id === focus) ?? focusedNet;
  const count = countOf(net.sizes, stage === 'components');
  // Until the stored nets are loaded, the link may name one of them.
  const isLoaded = useStoredNets((state) => state.isLoaded);
  useRangeNotice(isLoaded ? { net: net.id } : {}, 'that net is not on show');
  useRangeNotice({ from: Math.min(from, count) }, `the last coordinate is ${count}`);
  return (
    <>
      <div className="toolbar section-bar">
        <NetSelect label="All pairs of" clouds={clouds} />
        {count > GRID_COORDINATES && (
          <NumberChoice
            name="from"
            label="From coordinate"
            value={Math.min(from, count)}
            min={1}
            max={count}
          />
        )}
      </div>
      <Columns>
        <PairGrid net={net} />
        {net.kind === 'cloud' ? (
          <Card name="heat-map" title="Heat map of pairs">
            <p className="empty">
              <Rich>{`The heat map rates each pair by its $t$-value or its share of a bound. Those need a net, and ${net.label} is none.`}</Rich>
            </p>
          </Card>
        ) : (
          <PairHeatMap net={net} />
        )}
      </Columns>
    </>
  );
}
