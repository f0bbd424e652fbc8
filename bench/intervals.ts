// How often a run to a tolerance says `converged`, with no warning, and is outside that tolerance.
import type { Warning } from '../src/errors.ts';
import { estimate, integrate, standardNet } from '../src/index.ts';
import { derive, uniform } from '../src/points/hash.ts';
import { FAMILIES, type Family, type Member } from './families.ts';
import { against, digits, printTable } from './measure.ts';

const RUNS = 300;
const LARGEST_M = 14;
const MOST_WRONG = 2;
/** Warning on everything would be no cure. */
const MOST_WARNED = 5;

type Method = (
  member: Member,
  seed: number,
  onWarning: (warning: Warning) => void,
) => Promise<{ estimate: number }>;

/** Plain Sobol' points reach no less by `LARGEST_M`. */
const LEAST_PLAIN_TOLERANCE = 1e-3;

const withReplications =
  (replications: number): Method =>
  async ({ s, integrand, tolerance }, seed, onWarning) => {
    const d = tolerance < LEAST_PLAIN_TOLERANCE ? 2 : 1 + (seed % 2);
    const net = await standardNet('sobol', { s, m: LARGEST_M, d });
    return integrate(net, { integrand, tolerance, replications, seed }, { onWarning });
  };

const METHODS: Record<string, Method> = {
  '8 replications': withReplications(8),
  '50 replications': withReplications(50),
  '`estimate`': ({ s, integrand, tolerance }, seed, onWarning) =>
    estimate({ s, integrand, tolerance, seed, evaluations: 9 * 2 ** LARGEST_M }, { onWarning }),
};

/** The percentages of runs that were wrong in silence, and that ended with a warning. */
async function trial(family: Family, method: Method): Promise<string> {
  let wrong = 0;
  let warned = 0;
  for (let seed = 1; seed <= RUNS; seed++) {
    const [u, v, w] = [0, 1, 2].map((i) => uniform(derive(seed, i)));
    const member = family.member(u, v);
    const tolerance = member.tolerance * 30 ** w;
    const codes: string[] = [];
    const answer = await method({ ...member, tolerance }, seed, ({ code }) => codes.push(code));
    if (codes.length > 0) warned++;
    else if (!(Math.abs(answer.estimate - member.exact) <= tolerance)) wrong++;
  }
  const percent = (count: number): number => (100 * count) / RUNS;
  const warnings = family.isHard ? digits(percent(warned)) : against(percent(warned), '≤', MOST_WARNED);
  return `${against(percent(wrong), '≤', MOST_WRONG)}; ${warnings}`;
}

export async function intervals(): Promise<void> {
  const rows = [];
  for (const family of FAMILIES) {
    const row = [family.name];
    for (const method of Object.values(METHODS)) row.push(await trial(family, method));
    rows.push(row);
  }
  const title = `Of ${RUNS} runs to a tolerance, the percentage wrong in silence; and with a warning`;
  printTable(title, ['Integrand', ...Object.keys(METHODS)], rows);
}
