import type { ReactNode } from 'react';
import { setLink, useLink } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { useStoredNets } from '../../storage/stored-nets.ts';
import { Columns } from '../../ui/Columns.tsx';
import { Select } from '../../ui/controls.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { PairGrid } from './PairGrid.tsx';
import { PairHeatMap } from './PairHeatMap.tsx';
import { GRID_COORDINATES } from './pairs.ts';

/** All the pairs of one net at a glance. */
export function AllPairs(): ReactNode {
  const { net: focus, from, stage } = useLink((link) => link.choices);
  const { shown } = useNets();
  const net = shown.find(({ id }) => id === focus) ?? shown[0];
  const count = net.sizes.s * (stage === 'components' ? net.sizes.d : 1);
  // Until the stored nets are loaded, the link may name one of them.
  const isLoaded = useStoredNets((state) => state.isLoaded);
  useRangeNotice(isLoaded ? { net: net.id } : {}, 'that net is not on show');
  useRangeNotice({ from: Math.min(from, count) }, `the last coordinate is ${count}`);
  return (
    <>
      <div className="toolbar section-bar">
        <Select
          label="All pairs of"
          value={net.id}
          options={shown.map(({ id, label }) => [id, label])}
          onChange={(id) => setLink({ net: id })}
        />
        {count > GRID_COORDINATES && (
          <NumberInput
            label="From coordinate"
            value={Math.min(from, count)}
            min={1}
            max={count}
            onChange={(first) => setLink({ from: first }, true)}
          />
        )}
      </div>
      <Columns>
        <PairGrid net={net} />
        <PairHeatMap net={net} />
      </Columns>
    </>
  );
}
