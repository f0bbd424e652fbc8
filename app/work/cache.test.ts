import { expect, test } from 'vitest';
import { Cache } from './cache.ts';

test('the cache stays within its bytes by dropping what was used longest ago', () => {
  const cache = new Cache(3000);
  const put = (key, bytes = 900) => cache.set(key, { points: new Uint8Array(bytes) });
  for (const key of 'abc') put(key);
  cache.get('a');
  put('d');
  put('e', 2000);
  expect([...'abcde'].filter((key) => cache.get(key))).toEqual(['a', 'c', 'd']);
});
