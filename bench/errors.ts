// The error that a user gets, for the ways of building a rule. Nothing here is timed, so every run gives these figures.
import { construct, evaluate, fitWeights, integrate, standardNet } from '../src/index.ts';
import type { IntegrateOptions, NetSource, Rule, SettingsInput } from '../src/index.ts';
import { OTHER_EXAMPLES, TARGET_EXAMPLES, type Example } from './integrands.ts';
import { against, digits, printTable } from './measure.ts';

export const QUIET = { onWarning: (): void => undefined };
const criterion = 'worst-case';

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);
export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const withTarget = (value: number, target?: number): string =>
  target ? against(value, '≤', target) : digits(value);

export const bestRule = (settings: SettingsInput): Rule => construct({ ...settings, criterion }, QUIET);
export const error = (net: NetSource, options: SettingsInput = {}): number =>
  Math.sqrt(evaluate(net, { ...options, criterion }, QUIET));
export const rmse = (net: NetSource, options: IntegrateOptions = {}): number =>
  integrate(net, options, QUIET).rmse ?? NaN;

async function compareRules(alpha: number, s: number): Promise<number[]> {
  const rows: number[][] = [];
  for (const m of range(8, 14)) {
    const settings = { m, s, alpha, d: alpha };
    const papers = construct(settings, QUIET);
    const best = bestRule(settings);
    const ours = rmse(best);
    const sobol = await standardNet('sobol', settings);
    rows.push([
      papers.bound / error(papers) ** 2,
      error(best) / error(papers),
      ours / rmse(papers),
      ours / rmse(sobol),
    ]);
  }
  return rows[0].map((_, column) => geometricMean(rows.map((row) => row[column])));
}

export async function worstCaseGains(): Promise<void> {
  const targets: Record<number, number[]> = { 2: [0.45, 0.5], 3: [0.01, 0.02], 4: [] };
  const rows = [];
  for (const alpha of [2, 3, 4]) {
    const bySize = [];
    for (const s of [5, 20, 50]) {
      const [slack, e, overPaper, overSobol] = await compareRules(alpha, s);
      bySize.push([e, overPaper]);
      rows.push([alpha, s, slack.toExponential(1), digits(e), digits(overPaper), against(overSobol, '≤', 1)]);
    }
    const means = [geometricMean(bySize.map(([e]) => e)), geometricMean(bySize.map(([, ratio]) => ratio))];
    rows.push([alpha, 'all', '', ...means.map((mean, i) => withTarget(mean, targets[alpha][i])), '']);
  }
  const columns = [
    'α = d',
    's',
    'B/e² of the paper’s rule',
    'e over the paper’s',
    'rmse over the paper’s',
    'rmse over Sobol’s',
  ];
  printTable('Rules that minimise the worst-case error: geometric means for m = 8 to 14', columns, rows);
}

export async function embeddedGains(): Promise<void> {
  const cases: [s: number, alpha: number, target?: number][] = [
    [5, 2, 0.7],
    [20, 2, 0.35],
    [10, 3],
  ];
  const levels = range(6, 16);
  const rows = [];
  for (const [s, alpha, target] of cases) {
    const settings = { s, alpha, d: alpha };
    const rule = bestRule({ ...settings, m: 16, embedded: 6 });
    const sobol = await standardNet('sobol', { ...settings, m: 16 });
    const errors = levels.map((m) => error(rule, { m }));
    const overSobol = levels.map((m, i) => errors[i] / error(sobol, { m }));
    const overSingle = levels.map((m, i) => errors[i] / error(bestRule({ ...settings, m })));
    const worst = Math.max(...overSobol);
    rows.push([
      s,
      alpha,
      digits(geometricMean(overSingle)),
      withTarget(geometricMean(overSobol), target),
      digits(worst),
    ]);
  }
  const columns = ['s', 'α = d', 'e over single rules', 'e over Sobol’s', 'The same at its worst level'];
  printTable('Embedded rules: geometric means for the levels 6 to 16', columns, rows);
}

/** rmse over interlaced Sobol's, for the weights j^-2 and for fitted ones. */
async function compareWeights({ s, f: integrand }: Example): Promise<{ plain: number; fitted: number }> {
  const { weights } = fitWeights({ integrand, s });
  const plain = [];
  const fitted = [];
  for (const m of range(8, 12)) {
    const sobol = rmse(await standardNet('sobol', { m, s }), { integrand });
    plain.push(rmse(bestRule({ m, s }), { integrand }) / sobol);
    fitted.push(rmse(bestRule({ m, s, weights }), { integrand }) / sobol);
  }
  return { plain: geometricMean(plain), fitted: geometricMean(fitted) };
}

export async function fittedGains(): Promise<void> {
  const groups: [title: string, examples: Example[], each?: number, mean?: number][] = [
    ['smooth models', TARGET_EXAMPLES, 0.5, 0.125],
    ['others', OTHER_EXAMPLES],
  ];
  const rows = [];
  for (const [title, examples, eachTarget, meanTarget] of groups) {
    const results = [];
    for (const example of examples) {
      const result = await compareWeights(example);
      results.push(result);
      rows.push([example.name, example.s, digits(result.plain), withTarget(result.fitted, eachTarget)]);
    }
    const plain = geometricMean(results.map((result) => result.plain));
    const fitted = geometricMean(results.map((result) => result.fitted));
    rows.push([`**Mean of the ${title}**`, '', digits(plain), withTarget(fitted, meanTarget)]);
  }
  printTable(
    'Fitted weights: rmse over Sobol’s, geometric means for m = 8 to 12',
    ['Integrand', 's', 'j^-2', 'Fitted'],
    rows,
  );
}
