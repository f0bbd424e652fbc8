import { expect, test } from 'vitest';
import { resolveSettings } from '../../src/settings.ts';
import { describeWait } from './waiting.ts';

test('a card that waits names its time, and only the savings that apply', () => {
  expect(describeWait(7200, resolveSettings({ orderWeights: 'k!' }), '$B$ alone')).toBe(
    'This waits for Run, since it takes about 2 hours. It is quicker with $B$ alone, or with product weights, or with a smaller $m$ or $s$.',
  );
  expect(describeWait(20, resolveSettings({}))).toMatch(/20 seconds. It is quicker with a smaller/);
  expect(describeWait(20)).not.toContain('quicker');
});
