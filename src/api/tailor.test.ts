import { expect, test } from 'vitest';
import { expectClose, expectRefusal, warningsOf } from '../../test/support.ts';
import { toNumber } from '../algebra/wide.ts';
import { construct, evaluate, points, tailor } from '../index.ts';
import { tailorNet } from '../search/tailored/tailor.ts';

test('the net is a source that is judged by the settings it was made for', () => {
  const settings = { m: 7, s: 3, alpha: 3, weights: [0.1, 1, 0.5], orderWeights: 'k!' };
  const net = tailor(settings);
  const squaredError = toNumber(tailorNet(net.settings).squaredError);
  expect(net).toMatchObject({ base: 2, m: 7, s: 3, d: 1, rows: 53 });
  expectClose(evaluate(net), squaredError);
  expect(squaredError).toBeLessThan(construct({ ...settings, d: 3, criterion: 'worst-case' }).bound);
});

test('its own settings make it again, with no warning', () => {
  const net = tailor({ m: 5, embedded: 2 });
  expect(warningsOf((work) => expect(tailor(net.settings, work)).toEqual(net))).toEqual([]);
});

test.each(
  Object.entries({
    d: 3,
    criterion: 'walsh',
    modulus: 19,
    moduli: 4,
    method: 'fft',
    noRepeats: true,
  }),
)('%s has no effect, and the warning says why', (key, value) => {
  const warnings = warningsOf((work) =>
    expect(tailor({ m: 4, [key]: value }, work)).toEqual(tailor({ m: 4 })),
  );
  expect(warnings).toMatchObject([{ code: 'no-effect', field: key }]);
  expect(warnings[0].message).toMatch(/on a tailored net, which/);
});

test('what cannot be done is refused before any work', () => {
  expectRefusal(() => tailor({ base: 3 }), /base 2 only, not base 3/, 'base');
  expectRefusal(() => tailor({ m: 25 }), /at most 24/, 'm');
  expectRefusal(() => tailor({ m: 4, embedded: 5 }), /Raise m/, 'embedded');
  expectRefusal(() => tailor({ m: 20 }, { memoryLimit: 2 ** 25 }), /needs about \d+ MiB/, 'm');
  expectRefusal(() => tailor({ m: 20, s: 10_000, weights: 1 }), /passes 1e308/, 'weights');
  expectRefusal(() => tailor({ m: 20, weights: '1e-400' }), /below 1e-308/, 'weights');
  expectRefusal(() => tailor({ wieghts: 1 }), /no setting "wieghts"/);
});

test('progress rises to 1', () => {
  const fractions = [];
  tailor({ m: 4, s: 4 }, { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual([0.25, 0.5, 0.75, 1]);
});

test('coordinates with one matrix are named', () => {
  const warnings = warningsOf((work) => tailor({ m: 6, s: 4, weights: [0, 1, 0, 0.5] }, work));
  expect(warnings.map(({ code }) => code)).toEqual(['repeated-matrices']);
  expect(warnings[0].message).toMatch(/^Coordinates 1 and 3 have/);
});

test('an extended net keeps its points and settings, and gains levels', () => {
  const short = tailor({ m: 6, s: 3, alpha: 3, weights: '0.5^j' });
  const long = tailor({ extend: short, m: 9 });
  expect(points(long, { count: 64 })).toEqual(points(short));
  expect(long.settings).toEqual({ ...short.settings, m: 9, embedded: 6 });
  expect(tailor({ extend: tailor({ m: 6, embedded: 2 }), m: 7 }).tailored).toEqual({ embedded: 2 });

  expectRefusal(() => tailor({ extend: short }), /give `m: 7` or more/, 'm');
  expectRefusal(() => tailor({ extend: short, m: 9, s: 4 }), /has to stay 3/, 's');
  expectRefusal(() => tailor({ extend: construct({ m: 4 }), m: 9 }), /another kind/, 'extend');
});
