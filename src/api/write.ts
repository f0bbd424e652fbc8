import { evaluateNet } from '../criterion/evaluate.ts';
import { InputError } from '../errors.ts';
import { isForShiftsOnly, usage } from '../formats/common/usage.ts';
import { FORMATS, isPointFormat, WRITERS, type ExportFormat, type Format } from '../formats/table.ts';
import type { Judgement, Written } from '../formats/format.ts';
import { MAX_ROWS, type DigitalNet } from '../nets/net.ts';
import { PLAIN_SEARCH, type Settings } from '../settings.ts';
import { checkValue, oneOf, wholeNumber } from '../validation.ts';
import { openNet, settingsFor, type NetOptions, type NetSource } from './source.ts';
import { Call, type Work } from './call.ts';
import { knownBound } from './known-bounds.ts';
import { checkNetSize, givenWeightWarnings, takeMeasure, takeNet } from './take.ts';

export interface WriteOptions extends NetOptions {
  /** The most digits in a column of a `dnet` or `col` file. Default: as many as a double holds, 53 in base 2. */
  maxDigits?: number | string;
}

export const checkFormat = (format: unknown): Format =>
  checkValue('format', 'The format', oneOf(FORMATS), format);

function takeMaxDigits(call: Call<WriteOptions>, format: Format): number | undefined {
  const { maxDigits } = call.take('maxDigits');
  if (maxDigits === undefined) return undefined;
  if (!WRITERS[format].takesMaxDigits) {
    const others = FORMATS.filter((other) => WRITERS[other].takesMaxDigits);
    call.ignore('maxDigits', `on the ${format} format. It is for ${others.join(', ')}`);
  }
  return checkValue('maxDigits', 'The most digits', wholeNumber(1, MAX_ROWS), maxDigits);
}

/** A file is worth writing even where its bound cannot be had. */
function tryBound(net: DigitalNet, settings: Settings, call: Call<WriteOptions>): number | undefined {
  try {
    checkNetSize(net);
    return evaluateNet(net, settings, call.work);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    call.warn([{ code: 'bound-omitted', message: `The file has no bound. ${error.message}` }]);
    return undefined;
  }
}

function usageIn(format: ExportFormat, net: DigitalNet, settings: Settings, maxDigits?: number): string[] {
  if (isPointFormat(format)) return usage(net, 'interlaced', settings);
  const { body, toolAdvice } = WRITERS[format];
  const advice = toolAdvice?.(net, isForShiftsOnly(net, body, settings), maxDigits) ?? [];
  return [...usage(net, body, settings), ...advice];
}

/** What an export says, or would say if it had comments: whether a first part is a rule, and how to randomize. */
export function exportUsage(
  source: NetSource,
  format: ExportFormat,
  { maxDigits, ...options }: WriteOptions = {},
): string[] {
  const opened = openNet(source, options);
  const settings = settingsFor(opened, { criterion: options.criterion });
  return usageIn(format, opened.net, settings, maxDigits === undefined ? undefined : Number(maxDigits));
}

/** The text of a file, with a warning if the format drops digits. */
export function write(
  source: NetSource,
  format: Format = 'json',
  options: WriteOptions = {},
  work: Work = {},
): Written {
  checkFormat(format);
  const call = new Call({ subject: 'a net that is only written', returnsWarnings: true }, options, work);
  const opened = takeNet(source, call);
  const measure = takeMeasure(call);
  const settings = settingsFor(opened, measure);
  const maxDigits = takeMaxDigits(call, format);
  call.begin([...opened.warnings, ...givenWeightWarnings(settings, measure)]);

  const { net } = opened;
  const isWhole = Object.keys(options ?? {}).every((key) => key === 'maxDigits');
  const judge = (): Judgement => {
    const bound = (isWhole ? knownBound(source) : undefined) ?? tryBound(net, settings, call);
    const isEdited = isWhole && 'trials' in source && bound !== undefined && bound !== source.bound;
    return { bound, settings: isEdited ? { ...settings, ...PLAIN_SEARCH } : settings };
  };
  const writer = WRITERS[format];
  const text = writer.write({
    format,
    body: writer.body,
    net,
    settings,
    usage: usageIn(format, net, settings, maxDigits),
    judge,
    warn: (warning) => call.warn([warning]),
    maxDigits,
  });
  return { text, warnings: call.reported };
}
