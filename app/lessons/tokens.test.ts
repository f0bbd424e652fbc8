import { expect, test } from 'vitest';
import { withReminders } from './tokens.ts';

test('a known term is explained once in a lesson, and a new one not at all', () => {
  const paragraphs = ['The *component-by-component* search, CBC, lowers $B$.', 'Each component lowers $B$.'];
  const tokens = withReminders(paragraphs, ['bound', 'component']);
  expect(tokens.map((own) => own.filter(({ term }) => term).map(({ text }) => text))).toEqual([
    ['$B$.'],
    ['component'],
  ]);
  expect(tokens.map((own) => own.map(({ text }) => text).join(''))).toEqual(
    paragraphs.map((text) => text.replaceAll('*', '')),
  );
});
