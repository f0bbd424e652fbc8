import { construct, integrate, standardNet } from '../src/index.ts';
import { advisedScale } from '../src/api/loose-bound.ts';
import { resolveSettings } from '../src/settings.ts';
import { printTable } from './measure.ts';

const INTEGRANDS = ['1/(1 + sum(x[j]/j^2))', 'cos(1+2*sum(x[j]/j^2))'];
const SIZES = new Map([
  [3, [5, 6, 7]],
  [5, [4, 5]],
  [7, [3, 4]],
]);
const PROBLEMS = [
  { alpha: 3, d: 3, s: 2 },
  { alpha: 3, d: 2, s: 5 },
  { alpha: 3, d: 3, s: 5 },
  { alpha: 3, d: 3, s: 20 },
  { alpha: 4, d: 4, s: 5 },
];

function meanRmse(nets: Parameters<typeof integrate>[0][]): number {
  const logs = nets.flatMap((net) =>
    INTEGRANDS.map((integrand) => Math.log(integrate(net, { integrand, replications: 8 }).rmse ?? NaN)),
  );
  return Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
}

/** What the advice of the warning `loose-bound` gains outside base 2. */
export async function smallerWeights(): Promise<void> {
  const rows = [];
  for (const { alpha, d, s } of PROBLEMS) {
    const row = [`${alpha}, ${d}, ${s}`];
    for (const [base, ms] of SIZES) {
      const settings = resolveSettings({ base, alpha, d, s, m: ms[0] });
      const weights = `${advisedScale(settings)}*j^-2`;
      const plain = meanRmse(ms.map((m) => construct({ ...settings, m })));
      const scaled = meanRmse(ms.map((m) => construct({ ...settings, m, weights })));
      const sequences = await Promise.all(ms.map((m) => standardNet('niederreiter', { base, m, s, d })));
      row.push(`${(scaled / plain).toPrecision(2)} (${(meanRmse(sequences) / plain).toPrecision(2)})`);
    }
    rows.push(row);
  }
  const bases = [...SIZES.keys()].map((base) => `Base ${base}`);
  printTable(
    "rmse with smaller weights (and of Niederreiter's net) over the paper's rule's",
    ['α, d, s', ...bases],
    rows,
  );
}
