// The name of a file does not choose its format, though people expect it to.
import { extname } from 'node:path';
import type { Warning } from '../errors.ts';
import type { Format } from '../formats/write.ts';
import { optionName } from '../options.ts';

const FORMAT_OF_ENDING: Record<string, Format> = {
  '.json': 'json',
  '.py': 'python',
  '.jl': 'julia',
  '.m': 'matlab',
};

/** Endings that promise something which no `--format` gives. */
const OTHER_ENDINGS = ['.csv', '.npy', '.npz', '.mat', '.xlsx', '.col', '.gz', '.zip'];

/** A warning if the ending of `path` promises something else than `content`. */
export function endingWarnings(
  path: string | undefined,
  content: Format | 'csv',
  hasFormatFlag: boolean,
): Warning[] {
  const ending = extname(path ?? '').toLowerCase();
  const promised: string =
    FORMAT_OF_ENDING[ending] ?? (OTHER_ENDINGS.includes(ending) ? ending.slice(1) : content);
  if (promised === content) return [];
  let advice = '';
  if (promised === 'csv') advice = ' For the points, use interlace points.';
  else if (hasFormatFlag && ending in FORMAT_OF_ENDING)
    advice = ` Use ${optionName('format', promised)} for that.`;
  else if (hasFormatFlag) advice = ` ${optionName('format')} chooses the format.`;
  const message = `${path} gets the ${content} format, though its name suggests ${promised}.${advice}`;
  return [{ code: 'misleading-name', message }];
}
