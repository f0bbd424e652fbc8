// Results that no oracle fixes, since they come from a heuristic. Once users have them they must not drift, so they are
// kept here as they were first computed. Whether they are good is tested beside their source.
import { expect, test } from 'vitest';
import { construct, fitWeights, integrate } from '../../src/index.ts';

test('embedded rules', () => {
  const vector = (settings) => construct(settings).generatingVector.join(' ');
  expect(vector({ m: 14, s: 4, embedded: 6, criterion: 'worst-case' })).toMatchInlineSnapshot(
    `"1 8029 15771 14931 7793 4861 3109 53"`,
  );
  expect(vector({ m: 10, s: 3, embedded: 9, criterion: 'worst-case', alpha: 3, d: 3 })).toMatchInlineSnapshot(
    `"1 399 371 77 91 843 745 203 65"`,
  );
  expect(vector({ m: 15, s: 4, embedded: 5 })).toMatchInlineSnapshot(
    `"1 30185 26927 18257 4633 14741 22565 829"`,
  );
});

test('fitted weights, and the level at which a tolerance is met', () => {
  const integrand = '1/(1 + sum(x[j]/j^2))';
  const { weights } = fitWeights({ integrand, s: 4 });
  expect(weights.join(' ')).toMatchInlineSnapshot(`"4 0.38 0.11 0.051"`);
  const rule = construct({ m: 14, s: 4, embedded: 6, criterion: 'worst-case', weights });
  expect(integrate(rule, { integrand, tolerance: 1e-7 }).m).toMatchInlineSnapshot(`11`);
});
