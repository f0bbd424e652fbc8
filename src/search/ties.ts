// The tie rule of every search: of the candidates that are tied with the best, the smallest integer wins.

/** Candidates this close, relative to the least f, are tied. Changing it would change published rules. */
export const TIE = 1e-12;

/** A state less its minimum has rounding errors of about this times the minimum, and a true tie has to survive them. */
export const SUBTRACTION_ERROR = 2 ** -48;
