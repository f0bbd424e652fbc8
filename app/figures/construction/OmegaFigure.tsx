import { useMemo, type ReactNode } from 'react';
import { parseModulus } from '../../../src/algebra/modulus.ts';
import type { Omega } from '../../../src/search/walkthrough.ts';
import { largestM } from '../../../src/settings.ts';
import { useChoice } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { Plot } from '../../plots/Plot.tsx';
import { axis, heading, SQUARE_MARGIN, type Axis, type Drawing } from '../../plots/spec.ts';
import { Squares } from '../../plots/Squares.tsx';
import { NET_STYLES } from '../../results/net-styles.ts';
import { polynomial } from '../../text/numbers.ts';
import { Knob } from '../../ui/controls.tsx';
import { shades } from '../../ui/palette.ts';
import { Help } from '../../ui/Rich.tsx';
import { compute } from '../../work/compute.ts';
import { useTask } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';

/** A larger matrix has more rows than the plot has pixels. */
const MAX_POINTS = 128;
const MAX_LABELLED = 15;

const KEY =
  'Scoring every candidate by $B$ is one product with this matrix, whose entry is more solid when $n·q/p$ starts with more zeros.';
const NOT_FOR_ERROR =
  ' The search above has no such matrix, since $e^2$ depends on the woven digits of all the components together.';

const largestOmega = (base: number): number => Math.max(1, largestM(base, MAX_POINTS));

/** The matrix's m in the link, as far as it can be drawn in this base. */
export function useOmega(base: number): number {
  const most = largestOmega(base);
  const omega = Math.min(useChoice('omega'), most);
  useRangeNotice({ omega }, `the matrix is drawn for m up to ${most} in base ${base}`);
  return omega;
}

function draw({ rows, columns, levels }: Omega, m: number, title: string): Drawing {
  const side = rows.length;
  return ({ theme }) => {
    const colours = shades(NET_STYLES.lattice[theme], m);
    const labelled = (name: string, labels: number[], range: number[]): Axis =>
      axis(theme, name, {
        range,
        showgrid: false,
        showline: false,
        ticklen: 0,
        tickangle: 0,
        tickfont: { size: 10 },
        showticklabels: side <= MAX_LABELLED,
        tickvals: labels.map((_, i) => i + 0.5),
        ticktext: labels.map(String),
      });
    return {
      layout: {
        margin: SQUARE_MARGIN,
        xaxis: labelled('Point $n$', columns, [0, side]),
        yaxis: labelled('Candidate $q$', rows, [side, 0]),
      },
      labels: heading(title),
      key: [{ label: `Leading zeros of $n·q/p$, from 0 to ${m - 1}`, colours }],
      layers: (box) => [
        {
          box,
          columns: side,
          cells: levels.map((level) => level - 1),
          colours,
        },
      ],
    };
  };
}

interface Props {
  base: number;
  m: number;
  /** Whether it applies to the criterion of the rule beside the figure. */
  hasFft?: boolean;
  onChange(m: number): void;
}

export function OmegaFigure({ base, m, hasFft = true, onChange }: Props): ReactNode {
  const most = largestOmega(base);
  const task = useTask([base, m], async (context) => {
    const field = { base, m, modulus: parseModulus({ base, m }) };
    return {
      field,
      matrices: await Promise.all(
        (['natural', 'generator'] as const).map((order) => compute(context, 'omega', { field, order })),
      ),
    };
  });
  const { data } = task;
  const drawings = useMemo(
    () =>
      data?.matrices.map((matrix, i) =>
        draw(matrix, data.field.m, i ? 'By powers of a generator' : 'In natural order'),
      ),
    [data],
  );
  return (
    <Card
      name="omega"
      about={{ settings: { base, m, modulus: data && String(data.field.modulus) } }}
      title={hasFft ? 'Why the FFT applies' : 'Why the FFT applies to $B$, and not to $e^2$'}
      isFigure
      task={task}
      controls={most > 1 && <Knob label="$m$" value={m} min={1} max={most} onChange={onChange} />}
      caption={
        data &&
        `For $p$ = ${polynomial(data.field.base, data.field.modulus)}, in the order of the powers of ${polynomial(data.field.base, data.matrices[0].generator)}, each row is the one above moved one place, so the FFT applies.`
      }
    >
      <Help>{hasFft ? KEY : KEY + NOT_FOR_ERROR}</Help>
      <Squares isPair>
        {drawings?.map((drawing, i) => (
          <Plot
            key={i}
            shape="square"
            label={`The matrix in ${i ? 'generator' : 'natural'} order`}
            drawing={drawing}
          />
        ))}
      </Squares>
    </Card>
  );
}
