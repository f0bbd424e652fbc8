import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveSettings } from '../../src/settings.ts';
import { describeFacts, factsOf, fileNameOf, withFacts } from './about.ts';
import { toPlainText } from './markup.ts';
import { numberCell, tableCsv, tableLatex } from './table.ts';

const settings = resolveSettings({
  m: 8,
  s: 3,
  alpha: 3,
  weights: '0.5^j',
  orderWeights: 'k!',
  refine: true,
});

test.each([
  ['a = 2\nb = 3;\n(a +\n b)*x[1]\n', 'a = 2; b = 3; (a + b)*x[1]'],
  ['1\n0.5\n', '1 0.5'],
  ['a = 2\n-x[1]', 'a = 2 -x[1]'],
])('%j is stated on one line, as %j', (formula, line) => {
  expect(factsOf({ integrand: { formula } })[0].value).toBe(line);
});

test('the note, the name and the columns state the same settings', () => {
  const integrand = { formula: 'exp(x[1])' };
  const facts = factsOf({
    settings,
    isSweep: true,
    integrand,
    randomizations: ['shift', 'scramble'],
    seed: 0,
  });
  expect(toPlainText(describeFacts('Error', facts))).toBe(
    'Error: s = 3; α = 3; d = 2; weights 0.5^j; order weights k!; refined; integrand exp(x[1]); digital shift and Owen scrambling; seed 0.',
  );
  expect(fileNameOf('error', facts)).toBe(
    'error_s3_alpha3_d2_weights-0.5j_order-weights-k_refine_integrand-exp-x-1_randomize-shift-scramble_seed0',
  );
  expect(tableCsv(withFacts({ columns: ['$m$'], rows: [[numberCell(4)]] }, facts))).toBe(
    'm,s,alpha,d,weights,order-weights,refine,integrand,randomize,seed\n4,3,3,2,0.5^j,k!,1,exp(x[1]),shift scramble,0\n',
  );
});

test('weights that others replace are not stated', () => {
  const facts = factsOf({ settings: resolveSettings({ subsetWeights: '1:1' }) });
  expect(facts.map(({ key }) => key)).toEqual(['m', 's', 'alpha', 'd', 'subset-weights']);
});

test('any text gives a safe name of bounded length', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 500 }), (formula) => {
      const facts = factsOf({ settings: { ...settings, weights: formula }, integrand: { formula } });
      expect(fileNameOf('error', facts)).toMatch(/^[\w.+-]{1,200}$/);
    }),
  );
});

test('a grouped header spans its columns in LaTeX, and equal names in different groups stay apart', () => {
  const headers = ['  $m$', 'A x 1', 'A x 2', 'B x 1', 'B x 2'].map((path) => path.split(' '));
  const latex = tableLatex({ columns: headers.map(String), headers, rows: [] }, '50% of α');
  expect(latex.split('\n').slice(2, 7)).toEqual([
    String.raw` & \multicolumn{2}{c}{A} & \multicolumn{2}{c}{B} \\`,
    String.raw`\cline{2-3}\cline{4-5}`,
    String.raw` & \multicolumn{2}{c}{x} & \multicolumn{2}{c}{x} \\`,
    String.raw`\cline{2-3}\cline{4-5}`,
    String.raw`$m$ & 1 & 2 & 1 & 2 \\`,
  ]);
  expect(latex).toContain(String.raw`50\% of \ensuremath{\alpha}`);
});
