import { checkFormat, construct, evaluate, integrate, streamPoints, write } from '../api.ts';
import type { IntegrateOptions, PointOptions, WriteOptions } from '../api.ts';
import { pointsCsv } from '../formats/csv.ts';
import { formatJson, weightsRecord } from '../formats/json.ts';
import { resolveSettings } from '../settings.ts';
import { openNet, type NetOptions } from '../source.ts';
import { loadNet, type FileFlags } from './input.ts';
import { memoryLimit } from './memory-limit.ts';
import { checkWritable, emit, warn, withProgress } from './output.ts';
import { constructInParallel } from './pool.ts';

interface OutputFlags {
  out?: string;
  format?: string;
}

type NetFlags<Options> = Options & FileFlags & Pick<OutputFlags, 'out'>;

export async function runConstruct({
  out,
  format,
  maxDigits,
  ...input
}: WriteOptions & OutputFlags): Promise<void> {
  const [settings, name] = [resolveSettings(input), checkFormat(format)];
  checkWritable(out);
  // A format that cannot hold this rule is found out on a tiny one, before the search.
  write(construct({ base: settings.base, m: 1, s: 1 }), name, { maxDigits });
  const rule = await withProgress((onProgress) =>
    constructInParallel(settings, { onProgress, memoryLimit: memoryLimit() }),
  );
  const { text, warnings } = write(rule, name, { maxDigits });
  warn([...rule.warnings, ...warnings]);
  if (rule.trials.length > 1) {
    const bounds = rule.trials.map(({ bound }) => bound);
    const [least, most] = [Math.min(...bounds), Math.max(...bounds)].map((bound) => bound.toExponential(3));
    console.error(
      `${bounds.length} moduli gave bounds from ${least} to ${most}. The best is ${rule.modulus}.`,
    );
  }
  await emit([text], out);
}

export async function runEvaluate(
  name: string,
  { out, bitOrder, ...options }: NetFlags<NetOptions>,
): Promise<void> {
  const source = await loadNet(name, bitOrder, options, out);
  const bound = await withProgress((onProgress) =>
    evaluate(source, options, { onProgress, memoryLimit: memoryLimit() }),
  );
  const { settings } = openNet(source, options);
  const { base, m, s, alpha, d, criterion } = settings;
  await emit([formatJson({ base, m, s, alpha, d, weights: weightsRecord(settings), criterion, bound })], out);
}

/** Points to a piece of text. Small pieces keep the heap small when s is large. */
const CHUNK = 32;

export async function runPoints(
  name: string,
  { out, bitOrder, ...options }: NetFlags<Omit<PointOptions, 'out'>>,
): Promise<void> {
  const { s, blocks } = streamPoints(await loadNet(name, bitOrder, options, out), options);
  function* lines(): Generator<string> {
    for (const block of blocks())
      for (let at = 0; at < block.length; at += CHUNK * s)
        yield pointsCsv(block.subarray(at, at + CHUNK * s), s);
  }
  await emit(lines(), out);
}

export async function runIntegrate(
  name: string,
  { out, bitOrder, ...options }: NetFlags<IntegrateOptions>,
): Promise<void> {
  const source = await loadNet(name, bitOrder, options, out);
  const result = await withProgress((onProgress) => integrate(source, options, { onProgress }));
  await emit([formatJson({ ...result })], out);
}

export async function runConvert(
  name: string,
  { out, bitOrder, format, ...options }: NetFlags<WriteOptions & OutputFlags>,
): Promise<void> {
  const source = await loadNet(name, bitOrder, options, out);
  const { text, warnings } = await withProgress((onProgress) =>
    write(source, checkFormat(format), options, { onProgress, memoryLimit: memoryLimit() }),
  );
  warn(warnings.filter(({ code }) => code !== 'matrices-unused'));
  await emit([text], out);
}
