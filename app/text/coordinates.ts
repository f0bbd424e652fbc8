/** Coordinate j, from 0, as markup: $x_j$, or $y_j$ for a component before interlacing. */
export const coordinateName = (j: number, components: boolean): string =>
  `$${components ? 'y' : 'x'}_{${j + 1}}$`;

/** How many coordinates the points have, or how many components before interlacing. */
export const countOf = ({ s, d }: { s: number; d: number }, components: boolean): number =>
  components ? s * d : s;
