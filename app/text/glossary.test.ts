import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findTerms, GLOSSARY } from './glossary.ts';
import { toPlainText } from './markup.ts';

const marked = (text) => findTerms(text).flatMap((piece) => (piece.term ? [[piece.text, piece.term]] : []));

test('a term is marked at its first mention, and never inside other mathematics', () => {
  expect(marked('$B$ of Interlaced Sobol’ is twice the $B$ in Theorem 2.')).toEqual([
    ['$B$', 'bound'],
    ['Interlaced Sobol’', 'sobol'],
    ['Theorem 2', 'theorem'],
  ]);
  expect(marked('$x$B$y$')).toEqual([]);
});

test('marking the terms changes no text', () => {
  const part = fc.constantFrom(
    '$B$',
    '$e^2$',
    '$x$',
    'B',
    '$t = 3$',
    ' ',
    'the paper’s',
    'Rate',
    'the lattice',
  );
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const pieces = findTerms(parts.join(''));
      expect(pieces.map(({ text }) => toPlainText(text)).join('')).toBe(toPlainText(parts.join('')));
    }),
  );
});

test.each(Object.entries(GLOSSARY))('%s is explained in one sentence', (_, { meaning }) => {
  expect(meaning).toMatch(/^[^.]+\.$/);
});
