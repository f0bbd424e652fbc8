import type { ReactNode } from 'react';
import { plural } from '../../../src/errors.ts';
import { largestM } from '../../../src/settings.ts';
import { setLink, useLink } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { useFocusedNet, useNets } from '../../results/chosen-nets.ts';
import { NetSelect } from '../../settings/choice-controls.tsx';
import { Button } from '../../ui/Button.tsx';
import { Knob } from '../../ui/controls.tsx';
import { Help } from '../../ui/Rich.tsx';
import { CoordinatePicker } from '../points/PairPicker.tsx';
import { CellFigure } from './CellFigure.tsx';
import { useCells } from './cells.ts';

/** With this many points, each has a cell that is wide enough to look into. */
const FEW_POINTS = 32;

/** Errors that cancel, for one coordinate of one of the nets on show. */
export default function LinkedCells(): ReactNode {
  const { settings, choices } = useLink();
  const { shown } = useNets();
  const net = useFocusedNet();
  const { s } = net.sizes;
  const x = Math.min(choices.x, s);
  useRangeNotice({ x }, `the points have ${plural(s, 'coordinate')}`);
  const task = useCells(settings, net, { coordinate: x - 1, along: choices.along / 100, shown });
  const few = Math.max(1, largestM(settings.base, FEW_POINTS));
  const isOneRule = net.kind === 'import' && net.whole !== undefined;
  const canTakeFew = !isOneRule && few < settings.m && few >= (settings.embedded ?? 0);
  const isCrowded = task.data && task.data.stretch.count < task.data.stretch.cells;
  return (
    <>
      <CellFigure
        task={task}
        settings={settings}
        toolbar={
          isCrowded && (
            <>
              <Knob
                label="Cells on show"
                value={choices.along}
                min={0}
                max={100}
                text={`${choices.along}% along`}
                onChange={(along) => setLink({ along }, true)}
              />
              {canTakeFew && (
                <Button
                  label={`Take only ${plural(settings.base ** few, 'point')}`}
                  onClick={() => setLink({ m: few, modulus: undefined })}
                />
              )}
            </>
          )
        }
        controls={
          <span className="control">
            <CoordinatePicker
              label="Coordinate"
              value={x - 1}
              count={s}
              components={false}
              onChange={(j) => setLink({ x: j + 1 })}
            />
            of
            <NetSelect label="Net" isLabelHidden />
          </span>
        }
      />
      <Help>
        Drag the four rings to reshape $f$. Each of $N$ equal cells takes $f$ at its point for its height:
        orange is too much, and violet too little. The net is not randomized here.
      </Help>
    </>
  );
}
