import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keysToDrop } from './result-store.ts';

const DAY = 86_400_000;
const record = (changes, bytes = 100_000) => ({
  engine: 'now',
  added: 0,
  seconds: 1,
  value: new Uint8Array(bytes),
  ...changes,
});

test('a full store keeps what took longest for its age, and nothing of another engine', () => {
  const records = new Map([
    ['quick', record({})],
    ['slow', record({ seconds: 600 })],
    ['slow, long ago', record({ seconds: 600, added: -300 * DAY })],
    ['fair', record({ seconds: 20 })],
    ['foreign', record({ seconds: 9999, engine: 'before' }, 10)],
    ['note', record({ seconds: 0 }, 1)],
  ]);
  expect(keysToDrop(records, 'now', 0, 1_000_000)).toEqual([]);
  expect(keysToDrop(records, 'now', 0, 424_000).sort()).toEqual([
    'foreign',
    'note',
    'quick',
    'slow, long ago',
  ]);
});

test('what stays is within the bound', () => {
  const records = fc.array(fc.tuple(fc.nat(900), fc.nat(60_000)), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(records, (all) => {
      const store = new Map(all.map(([seconds, bytes], key) => [key, record({ seconds }, bytes)]));
      for (const key of keysToDrop(store, 'now', 0, 200_000)) store.delete(key);
      expect([...store.values()].reduce((sum, { value }) => sum + value.length, 0)).toBeLessThanOrEqual(
        200_000,
      );
    }),
  );
});
