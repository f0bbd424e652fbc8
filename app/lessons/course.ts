import { boundAndError } from './bound-and-error.tsx';
import { cbcAndFft } from './cbc-and-fft.tsx';
import { digitsToErrors } from './digits-to-errors.tsx';
import { errorBars } from './error-bars.tsx';
import { fairRegions } from './fair-regions.tsx';
import { interlacing } from './interlacing.tsx';
import { netByHand } from './net-by-hand.tsx';
import { netsAndT } from './nets-and-t.tsx';
import { polynomialPoints } from './polynomial-points.tsx';
import { theBound } from './the-bound.tsx';
import { walshAndDual } from './walsh-and-dual.tsx';
import { weightsAndDimension } from './weights-and-dimension.tsx';
import { whichPoints } from './which-points.tsx';
import { whyNotRandom } from './why-not-random.tsx';

/** In the order on screen. Links name a lesson by its id, so a new one can go anywhere. */
export const LESSONS = [
  whyNotRandom,
  netsAndT,
  polynomialPoints,
  interlacing,
  digitsToErrors,
  netByHand,
  fairRegions,
  errorBars,
  walshAndDual,
  theBound,
  cbcAndFft,
  boundAndError,
  weightsAndDimension,
  whichPoints,
];
