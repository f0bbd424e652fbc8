import { expect, test } from 'vitest';
import { shareInTime } from './progress.ts';

test('the bar runs ahead of neither the clock nor the jobs', () => {
  const works = [
    { began: 0, seconds: 7200 },
    { began: 0, seconds: 60 },
  ];
  expect(shareInTime(0.39, works, 2500)).toBeCloseTo(2.5 / 7200, 9);
  expect(shareInTime(0.39, works, 7_000_000)).toBe(0.39);
  expect(shareInTime(0.39, [{ began: 0, seconds: 0 }], 0)).toBe(0.39);
});
