import { useMemo, type ReactNode } from 'react';
import type { Settings } from '../../../src/settings.ts';
import { setLink, useChoice } from '../../link/link.ts';
import { Plot } from '../../plots/Plot.tsx';
import { scientific } from '../../text/numbers.ts';
import { numberCell, type Table } from '../../text/table.ts';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { barsOf, describeCells, errorsOf, plainBars } from './captions.ts';
import './cells.css';
import type { Cells } from './cells.ts';
import {
  drawErrors,
  drawFunction,
  drawOffsets,
  drawRates,
  drawRunningSum,
  STRIP_MARGIN,
} from './drawings.ts';

const TOP_HEIGHT = 100;

/** Sliders that stand upright over the plot of f. Being sliders, they work by pointer, touch and keyboard alike. */
function Handles({ heights }: { heights: number[] }): ReactNode {
  const { l, r, t, b } = STRIP_MARGIN;
  return (
    <div className="handles" style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}>
      {heights.map((height, i) => (
        <input
          key={i}
          type="range"
          aria-label={`Height of handle ${i + 1} of f`}
          style={{ left: `${(100 * i) / (heights.length - 1)}%` }}
          min={0}
          max={TOP_HEIGHT}
          value={height}
          onChange={({ target }) => setLink({ shape: String(heights.with(i, target.valueAsNumber)) }, true)}
        />
      ))}
    </div>
  );
}

function rateTable({ rates }: Cells, f: number[]): Table {
  const ms = [...new Set(rates.flatMap((rate) => rate.ms))].sort((x, y) => x - y);
  return {
    columns: ['$m$', ...rates.map(({ d }) => `Error, $d = ${d}$`)],
    rows: ms.map((m) => [
      numberCell(m),
      ...rates.map((rate) => numberCell(errorsOf(rate, f)[rate.ms.indexOf(m)], scientific)),
    ]),
  };
}

interface Props {
  task: Task<Cells>;
  settings: Settings;
  controls?: ReactNode;
  toolbar?: ReactNode;
  /** Only f, the errors and their sum, on axes that hold still as d changes. */
  isBrief?: boolean;
}

/** One coordinate of a net integrates a cubic that the reader can reshape, cell by cell. */
export function CellFigure({ task, settings, controls, toolbar, isBrief }: Props): ReactNode {
  const cells = task.data;
  const heights = useChoice('shape');
  const f = useMemo(() => heights.map((height) => height / TOP_HEIGHT), [heights]);
  const offsets = useMemo(() => cells && drawOffsets(cells), [cells]);
  const drawings = useMemo(() => {
    if (!cells) return undefined;
    const errors = barsOf(cells, f);
    const plain = isBrief ? plainBars(cells.stretch, f) : [];
    return {
      f: drawFunction(cells, f),
      errors: drawErrors(cells, errors, plain),
      sum: drawRunningSum(cells, errors, plain),
      rates: drawRates(cells, f),
    };
  }, [cells, f, isBrief]);

  return (
    <Card
      name="cells"
      title="Errors that cancel"
      about={{ settings, more: { 'cubic with control heights': f.join(', ') } }}
      isFigure
      task={task}
      controls={controls}
      toolbar={toolbar}
      table={cells && (() => rateTable(cells, f))}
      caption={cells && describeCells(cells, f)}
    >
      <div className="cells">
        <div className="cells-column">
          <div className="cells-function">
            <Plot
              label="The function f, and the level that each point gives its cell"
              drawing={drawings?.f}
            />
            <Handles heights={heights} />
          </div>
          <Plot label="The signed error of each cell, as a bar" drawing={drawings?.errors} />
          <Plot label="The running sum of the errors of the cells" drawing={drawings?.sum} />
        </div>
        {!isBrief && (
          <div className="cells-column">
            <div className="cells-offsets">
              <Plot label="The place of each point within its cell" drawing={offsets} />
            </div>
            <div className="cells-rates">
              <Plot label="The error against m, for each interlacing factor" drawing={drawings?.rates} />
            </div>
          </div>
        )}
      </div>
    </Card>
  );
}
