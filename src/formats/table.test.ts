import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { interlace, ROOT } from '../../test/support.ts';
import { Options } from '../options.ts';
import { TextFile } from './common/text-file.ts';
import { FORMATS, LISTINGS, READABLE_NAMES, READERS } from './table.ts';

test('help and the manual name every format of the table', () => {
  const help = interlace('convert --help').stdout.replace(/\s+/g, ' ');
  const manual = readFileSync(join(ROOT, 'docs/formats.md'), 'utf8');
  expect(help).toContain(READABLE_NAMES);
  for (const format of FORMATS) {
    expect(help).toContain(`${format} ${LISTINGS[format].help}`);
    expect(manual).toContain(`| \`${format}\``);
  }
});

test("no reader's tests of evidence throw, whatever the file", () => {
  const piece = fc.constantFrom('2', '1 0 1', ' ', '\n', '# lattice', '0.5,', '{', 'x');
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const file = new TextFile(pieces.join(''));
      for (const { hasSignature, fits, resemblance } of READERS) {
        expect(() => [
          hasSignature?.(file),
          fits?.(file, new Options({})),
          resemblance?.(file),
        ]).not.toThrow();
      }
    }),
  );
});
