import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { findPython } from '../scripts/tools.js';
import { read } from '../src/api/read.ts';
import { InputError } from '../src/errors.ts';
import { createNet } from '../src/nets/net.ts';
import { readSample, SAMPLES_ABSENT } from './samples.ts';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'dist/test/cli/main.js');

export { reference } from './reference.ts';

/** The settings of a row of exact-rules.json or other-criteria.json. */
export const settingsOf = ({ base, m, s, alpha, d, modulus, criterion, weights }) => ({
  base,
  m,
  s,
  alpha,
  d,
  modulus,
  criterion,
  weights: weights.product,
  orderWeights: weights.order,
  spodWeights: weights.spod,
  subsetWeights: weights.subsets,
});

/** One of other tools' files, for a test that skips without them. */
export function sample(context, path) {
  if (SAMPLES_ABSENT) context.skip(SAMPLES_ABSENT);
  return readSample(path);
}

export function expectClose(actual, expected, tolerance = 1e-11) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

/** For a loop over what the code under test gives, which would pass on nothing. */
export function nonEmpty(items) {
  expect(items.length, 'Items to check').toBeGreaterThan(0);
  return items;
}

export function expectRefusal(action, pattern, field?) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(pattern);
  expect(error.message).not.toMatch(/NaN|Infinity/);
  if (field) expect(error.field).toBe(field);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'interlace-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const run = (command, args, options = {}) =>
  spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });

/** Node reads extra certificates at every start, which takes as long as most commands do. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export const interlace = (line, options = {}) =>
  run(process.execPath, [CLI, ...(Array.isArray(line) ? line : line.split(' '))], {
    env: ENVIRONMENT,
    ...options,
  });
export const parseCsv = (text) => text.trim().split(/[\n,]/).map(Number);

/** Small nets with arbitrary matrices, many of them singular. */
export const anyNet = ({ bases = [2, 3, 5], maxRows = 7 } = {}) =>
  fc
    .record({
      base: fc.constantFrom(...bases),
      m: fc.integer({ min: 1, max: 7 }),
      s: fc.integer({ min: 1, max: 3 }),
      d: fc.integer({ min: 1, max: 3 }),
      rows: fc.integer({ min: 1, max: maxRows }),
      digits: fc.infiniteStream(fc.noBias(fc.nat(250))),
    })
    .map(({ digits, ...shape }) => {
      const m = Math.max(1, Math.min(shape.m, Math.floor(Math.log(130) / Math.log(shape.base))));
      return createNet({ ...shape, m }, (_, columns) => {
        for (const column of columns) column.set(Array.from(column, () => digits.next().value % shape.base));
      });
    });

/** The warnings of a call of the library, which is given the `work` argument that collects them. */
export function warningsOf(call) {
  const warnings = [];
  call({ onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

/** What a Python script prints. It has NumPy as `np`, SciPy's `qmc`, and standard output as `out`. */
export function runSciPy(context, script) {
  const python = findPython('scipy');
  if (!python) {
    console.warn(`Skipped "${context.task.name}": nothing here runs Python with SciPy.`);
    context.skip();
  }
  const imports = 'import numpy as np\nfrom scipy.stats import qmc\nfrom sys import stdout as out';
  const { stdout, stderr, status } = run(python, ['-c', `${imports}\n${script}`]);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The question that stops a file from being read, as its option and the values that answer it. */
export function questionOf(data, options = {}) {
  try {
    read(data, options);
  } catch (error) {
    if (!error.choices) throw error;
    return { [error.field]: error.choices.map(({ value }) => value) };
  }
}
