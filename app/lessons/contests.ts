// The functions of the last lesson, and what to see in their errors.
import { brief } from '../text/numbers.ts';
import { range } from '../text/range.ts';

export interface Contest {
  name: string;
  /** The function, in markup. */
  text: string;
  integrand: string;
  s: number;
  /** Those that the net is tailored to. */
  weights: string;
}

const SUM = 'sum(j=1..s, x[j]/j)';
const SUM_TEXT = '$x_1 + x_2/2 + x_3/3 + x_4/4$';
const FALLING = { s: 4, weights: 'j^-2' };

export const CONTESTS: Contest[] = [
  { name: 'Smooth', text: `$f$ = exp(${SUM_TEXT})`, integrand: `exp(${SUM})`, ...FALLING },
  { name: 'Kink', text: `$f$ = |${SUM_TEXT} − 1|`, integrand: `abs(${SUM} - 1)`, ...FALLING },
  { name: 'Jump', text: `$f$ = 1 if ${SUM_TEXT} > 1, or else 0`, integrand: `${SUM} > 1`, ...FALLING },
  {
    name: 'Normal inputs',
    text: '$f$ = exp($z_1/2 + z_2/4 + z_3/6 + z_4/8$), where each $z_j$ is normal',
    integrand: 'exp(sum(j=1..s, norminv(x[j])/(2*j)))',
    ...FALLING,
  },
  {
    name: '30 equal variables',
    text: '$f$ = cos($x_1 + x_2 + … + x_{30}$)',
    integrand: 'cos(sum(j=1..s, x[j]))',
    s: 30,
    weights: '1',
  },
];

export const CONTEST_MS = range(5, 12);
export const CONTEST_RUNS = { replications: 32, seed: 1 };

/** One size is too much a matter of luck to judge by. */
const SIZES_JUDGED = 3;
/** A mean over those still scatters by nearly this factor. */
const CLEAR_LEAD = 2;

export function describeContest(tailored: number[], sobol: number[]): string {
  const ratios = sobol.map((error, i) => error / tailored[i]).slice(-SIZES_JUDGED);
  const lead = ratios.reduce((product, ratio) => product * ratio) ** (1 / SIZES_JUDGED);
  const start = `Over the last ${SIZES_JUDGED} sizes, the tailored net’s error is`;
  if (lead > CLEAR_LEAD) return `${start} ${brief(lead)} times smaller than that of scrambled Sobol’ points.`;
  if (lead < 1 / CLEAR_LEAD)
    return `${start} ${brief(1 / lead)} times larger than that of scrambled Sobol’ points.`;
  return `${start} within a factor of ${CLEAR_LEAD} of that of scrambled Sobol’ points: neither is clearly ahead.`;
}
