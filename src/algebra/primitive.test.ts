import { expect, test } from 'vitest';
import first from '../tables/joe-kuo-2008-256.ts';
import second from '../tables/joe-kuo-2008-4096.ts';
import { primitivePolynomials } from './primitive.ts';

test("the primitive polynomials are those of Joe and Kuo's table, in its order", () => {
  const theirs = `${first}\n${second}`.split('\n').map((line) => parseInt(line, 36));
  const ours = primitivePolynomials();
  expect(theirs).toHaveLength(4095);
  expect(theirs.map(() => ours.next().value)).toEqual(theirs);
});
