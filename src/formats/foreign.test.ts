import { expect, test } from 'vitest';
import { expectRefusal } from '../../test/support.ts';
import { construct, read, write } from '../index.ts';

const rule = construct({ m: 3, s: 2 });

test.each([
  ['\n<!DOCTYPE html>\n<style>a\n{}</style>', /web page.*Raw/],
  ['version https://git-lfs.example/spec/v1\noid sha256:00\nsize 12', /Git LFS/],
  ['{\n "cells": []\n}', /notebook/],
  ...['python', 'julia', 'matlab'].map((format) => [
    write(rule, format).text,
    /a program that Interlace wrote/,
  ]),
  ['#include <stdint.h>\nint C[] =\n{ 1, 2, 4 };', /a program\./],
  ['Sobol Digital Net - Direction numbers =\n  0\n  1\n  1 3\nMerit: 1', /output\.txt/],
  ['Ordinary  // Construction method\n8\n2\n0\n0\n1\n3\n0.5\n0.1', /ordinary \(rank-1\)/],
  ['# lattice\n2\n8\n1\n3', /so Interlace cannot use it\.$/],
  ['1\n433\n229\n317\n179\n91', /ordinary \(rank-1\)/],
  ['1\n\n3\n9 4 0\n\n2\n9 5 0', /no known format.*Interlace reads .*LDData/],
  ['0,0\n4,4\n2,6\n6,2', /table of whole numbers/],
  ['# lmscramble\n2\n2\n2\n2 1\n3 1', /randomization/],
  ['1,2,4\n1,3,5', /part them by spaces/],
  ['0 0\n4 4\n2 6\n6 2\n1 5\n5 1\n3 3\n7 7', /divide them by 8/],
  [Buffer.from('MATLAB 5.0 MAT-file\0'), /writematrix/],
  [Buffer.from('%PDF-1.5'), /PDF/],
  [Buffer.from('PK\x03\x04'), /spreadsheet/],
])('file %# is told what it looks like', (data, pattern) => expectRefusal(() => read(data), pattern));

test('a title that sounds like a program does not hide a net', () => {
  expect(read(`import this\n${write(rule, 'dnet').text}`).m).toBe(3);
});

test.each([
  write(rule).text.replace('"m": 3', '"m": 4'),
  write(rule).text.slice(0, -9),
  '# plattice\n2\n3\n1\n1',
  '1 2 4\n1 3 x',
])('damaged file %# gets no hint that it is something else', (text) => {
  expectRefusal(() => read(text), /^(?![^]*looks like)/);
});
