import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { sample } from '../../test/support.ts';
import { read } from '../index.ts';
import { niederreiterXingFile } from './niederreiter-xing.ts';

test('there is a file for each dimension from 4 to 32, with the pinned hash', (context) => {
  expect([niederreiterXingFile(3), niederreiterXingFile(33)]).toEqual([undefined, undefined]);
  for (let s = 4; s <= 32; s++) {
    const { name, sha256 } = niederreiterXingFile(s);
    const data = sample(context, `lddata/${name}`);
    expect(createHash('sha256').update(data).digest('hex')).toBe(sha256);
    expect(read(data, { name })).toMatchObject({ s, d: 1, warnings: [] });
  }
});
