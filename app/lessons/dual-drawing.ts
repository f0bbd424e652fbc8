import { filled } from '../plots/layers.ts';
import { markerOutline } from '../plots/scatter.ts';
import { axis, heading, quietTrace, SQUARE_MARGIN, type Axis, type Drawing } from '../plots/spec.ts';
import { NET_STYLES } from '../results/net-styles.ts';
import { fade, INKS } from '../ui/palette.ts';

const SIDE = 16;

interface Options {
  ringed?: number[];
  /** The area of a disc round each vector, in squares of the grid. */
  areas?: number[];
}

/** The vectors of a dual net that are below 16. */
export function drawDual(dual: [number, number][], { ringed, areas }: Options): Drawing {
  return ({ theme }) => {
    const colour = NET_STYLES.lattice[theme];
    const side = (title: string): Axis =>
      axis(theme, title, { range: [-0.5, SIDE - 0.5], tickvals: [0, 1, 2, 4, 8, 15], mirror: true });

    const crosses = { symbol: 'x', color: areas ? INKS[theme].text : colour, size: areas ? 5 : 9 };
    const ring = { color: INKS[theme].text, size: 17, symbol: 'circle-open', line: { width: 2 } };
    return {
      data: [
        quietTrace('markers', { x: dual.map(([k]) => k), y: dual.map(([, k]) => k), marker: crosses }),
        ...(ringed ? [quietTrace('markers', { x: [ringed[0]], y: [ringed[1]], marker: ring })] : []),
      ],
      layout: { margin: SQUARE_MARGIN, xaxis: side('$k_1$'), yaxis: side('$k_2$') },
      labels: heading(areas ? 'The dual net, and its penalties' : 'The dual net'),
      layers({ left, top, width, height }) {
        const unit = width / SIDE;
        return (areas ?? []).map((area, i) => {
          const [k1, k2] = dual[i];
          const centre = `M${left + unit * (k1 + 0.5)} ${top + height - unit * (k2 + 0.5)}`;
          return filled(
            centre + markerOutline('circle', unit * Math.sqrt(area / Math.PI)),
            fade(colour, 0.5),
          );
        });
      },
    };
  };
}
