/** Coordinate j, from 0, as markup: $x_j$, or $y_j$ for a component before interlacing. */
export const coordinateName = (j: number, components: boolean): string =>
  `$${components ? 'y' : 'x'}_{${j + 1}}$`;
