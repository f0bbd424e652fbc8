// The name of a file does not choose its format, though people expect it to.
import { extname } from 'node:path';
import type { Warning } from '../errors.ts';
import { isPointFormat, LISTINGS, type ExportFormat } from '../formats/table.ts';
import { optionName } from '../options.ts';

/** Endings that promise something which no format of ours is. */
const FOREIGN_ENDINGS = ['.npz', '.mat', '.xlsx', '.gz', '.zip'];

/** The format that the name of a file suggests, if any. */
function suggestedFormat(path: string): string | undefined {
  const ending = extname(path).toLowerCase();
  const listed = Object.entries(LISTINGS).find(([, listing]) => listing.ending === ending);
  if (listed) return listed[0];
  return FOREIGN_ENDINGS.includes(ending) ? ending.slice(1) : undefined;
}

function advice(suggested: string, content: ExportFormat, hasFormatFlag: boolean): string {
  if (isPointFormat(suggested) && !isPointFormat(content)) return ' For the points, use interlace points.';
  if (!hasFormatFlag) return '';
  const isOffered = suggested in LISTINGS && isPointFormat(suggested) === isPointFormat(content);
  return isOffered
    ? ` Use ${optionName('format', suggested)} for that.`
    : ` ${optionName('format')} chooses the format.`;
}

/** A warning if the ending of `path` promises something other than `content`. */
export function endingWarnings(
  path: string | undefined,
  content: ExportFormat,
  hasFormatFlag: boolean,
): Warning[] {
  const suggested = suggestedFormat(path ?? '') ?? content;
  if (suggested === content) return [];
  const message = `${path} gets the ${content} format, though its name suggests ${suggested}.`;
  return [{ code: 'misleading-name', message: message + advice(suggested, content, hasFormatFlag) }];
}
