import type { Work } from '../api/call.ts';
import { construct, settingWarnings } from '../api/construct.ts';
import { evaluateWithSettings } from '../api/evaluate.ts';
import { fitWeights, type FitOptions } from '../api/fit-weights.ts';
import { integrate, type IntegrateOptions } from '../api/integrate.ts';
import { rememberBound } from '../api/known-bounds.ts';
import { streamPoints, type PointOptions } from '../api/points.ts';
import { tailor, type TailorOptions } from '../api/tailor.ts';
import { checkFormat, exportUsage, write, type WriteOptions } from '../api/write.ts';
import { InputError } from '../errors.ts';
import { weightsRecord } from '../formats/json.ts';
import { formatJson } from '../formats/common/json-text.ts';
import { POINT_FORMATS, POINT_WRITERS, WRITERS, type ExportFormat, type Format } from '../formats/table.ts';
import { parseInputs } from '../points/parse-inputs.ts';
import type { Rule } from '../search/construct.ts';
import { resolveSettings } from '../settings.ts';
import type { NetOptions, NetSource } from '../api/source.ts';
import { checkValue, oneOf } from '../validation.ts';
import { endingWarnings } from './endings.ts';
import { isStandardNet, loadNet, type FileFlags } from './input.ts';
import { memoryLimit } from './memory-limit.ts';
import { note, warn } from './messages.ts';
import { checkWritable, emit, emitResult, goesToFile, goesToTerminal } from './output.ts';
import { constructInParallel } from './pool.ts';
import { withProgress } from './progress.ts';

interface OutputFlags {
  out?: string;
  format?: string;
}

type NetFlags<Options> = Options & FileFlags & Pick<OutputFlags, 'out'>;

/** Runs a function of the library with this machine's memory, showing its progress and its warnings. */
function perform<T>(task: (work: Work) => T | Promise<T>): Promise<T> {
  return withProgress((onProgress) => task({ onProgress, onWarning: warn, memoryLimit: memoryLimit() }));
}

function checkOutput(out: string | undefined, content: ExportFormat, hasFormatFlag: boolean): void {
  checkWritable(out);
  endingWarnings(out, content, hasFormatFlag).forEach(warn);
}

/** Says what a format with no comments cannot. */
function noteUsage(source: NetSource, format: Format, options: WriteOptions): void {
  if (WRITERS[format].isBare) note(exportUsage(source, format, options).join(' '));
}

function reportTrials({ trials, modulus }: Rule): void {
  if (trials.length === 1) return;
  const bounds = trials.map(({ bound }) => bound);
  const least = Math.min(...bounds).toExponential(3);
  const most = Math.max(...bounds).toExponential(3);
  console.error(`${bounds.length} moduli gave bounds from ${least} to ${most}. The best is ${modulus}.`);
}

export async function runConstruct({
  out,
  format: name,
  maxDigits,
  ...input
}: WriteOptions & OutputFlags): Promise<void> {
  const settings = resolveSettings(input);
  const format = checkFormat(name);
  checkOutput(out, format, true);
  // What is wrong with the format or its options is found out on a tiny rule, before the search.
  const quiet = { onWarning: () => undefined };
  const tiny = write(construct({ base: settings.base, m: 1, s: 1, d: 1 }), format, { maxDigits }, quiet);
  [...settingWarnings(input), ...tiny.warnings].forEach(warn);

  const rule = await perform((work) => constructInParallel(settings, work));
  const { text, warnings } = write(rememberBound(rule), format, { maxDigits }, quiet);
  [...rule.warnings, ...warnings.filter(({ code }) => code !== 'no-effect')].forEach(warn);
  reportTrials(rule);
  noteUsage(rule, format, { maxDigits });
  await emitResult(text, out);
}

export async function runTailor({
  out,
  format: name,
  maxDigits,
  extend: shorter,
  ...settings
}: Omit<TailorOptions, 'extend'> &
  Pick<WriteOptions, 'maxDigits'> &
  OutputFlags & { extend?: string }): Promise<void> {
  const format = checkFormat(name);
  checkOutput(out, format, true);
  // A format that holds no matrices is found out on a tiny net, before the search.
  write(tailor({ m: 1, s: 1 }), format, { maxDigits }, { onWarning: () => undefined });
  const extend = shorter === undefined ? undefined : (await loadNet(shorter, {})).source;
  const net = await perform((work) => tailor({ ...settings, extend }, work));
  const { text } = await perform((work) => write(net, format, { maxDigits }, work));
  noteUsage(net, format, { maxDigits });
  await emitResult(text, out);
}

export async function runEvaluate(name: string, { out, ...flags }: NetFlags<NetOptions>): Promise<void> {
  checkOutput(out, 'json', false);
  const { source, options } = await loadNet(name, flags);
  const { bound, settings } = await perform((work) => evaluateWithSettings(source, options, work));
  const { base, m, s, alpha, d, criterion } = settings;
  await emitResult(
    formatJson({ base, m, s, alpha, d, weights: weightsRecord(settings), criterion, bound }),
    out,
  );
}

export async function runPoints(
  name: string,
  { out, format: formatName, ...flags }: NetFlags<Omit<PointOptions, 'out'> & OutputFlags>,
): Promise<void> {
  const format = checkValue('format', 'The format of points', oneOf(POINT_FORMATS), formatName);
  if (format === 'npy' && goesToTerminal(out)) {
    throw new InputError('The npy format is binary, and would garble this terminal. Give --out a file.');
  }
  checkOutput(out, format, true);
  // A sequence has any dimension, so the laws can settle it.
  if (isStandardNet(name) && flags.inputs !== undefined) flags.s ??= parseInputs(flags.inputs).length;
  const { source, options } = await loadNet(name, flags);
  const stream = (work: Work): Promise<void> => {
    const points = streamPoints(source, options, work);
    if (isStandardNet(name) && options.d === undefined) {
      note(`These points are interlaced, with d = ${source.d}. For the plain ${name} sequence, use --d 1.`);
    }
    return emit(POINT_WRITERS[format](points), out);
  };
  // On a screen or in a pipe, the reader sets the pace and can see it.
  await (goesToFile(out) ? perform(stream) : stream({ onWarning: warn }));
}

export async function runIntegrate(
  name: string,
  { out, ...flags }: NetFlags<IntegrateOptions>,
): Promise<void> {
  checkOutput(out, 'json', false);
  const { source, options } = await loadNet(name, flags);
  const result = await perform((work) => integrate(source, options, work));
  await emitResult(formatJson({ ...result }), out);
}

export async function runWeights({ out, ...options }: FitOptions & Pick<OutputFlags, 'out'>): Promise<void> {
  checkWritable(out);
  const { weights } = await perform((work) => fitWeights(options, work));
  // With no spaces, so that a shell passes it on whole even without quotes.
  await emitResult(`${weights.join(',')}\n`, out);
}

export async function runConvert(
  name: string,
  { out, format: formatName, ...flags }: NetFlags<WriteOptions & OutputFlags>,
): Promise<void> {
  const format = checkFormat(formatName);
  checkOutput(out, format, true);
  const { source, options } = await loadNet(name, flags);
  const { text } = await perform((work) => write(source, format, options, work));
  noteUsage(source, format, options);
  await emitResult(text, out);
}
