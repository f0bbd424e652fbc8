// The pieces of which writers make a text file.
import type { DigitalNet } from '../../nets/net.ts';
import { selectNet } from '../../nets/select.ts';
import type { WriteRequest } from '../format.ts';
import { SIGNATURE, writeAnnotations } from './annotations.ts';
import { conventions, firstPoints } from './conventions.ts';

/** The comments that open every format but JSON, each after `marker`. */
export function heading(request: WriteRequest, marker: string, lastNumber?: string): string {
  const { net, settings, body, usage } = request;
  const { base, m, s } = net;
  const lines = [
    `${SIGNATURE}: a digital net in base ${base} with ${base}^${m} points in ${s} dimensions.`,
    ...conventions(net, body, settings),
    ...usage,
    ...firstPoints(net).map((point, n) => `Point ${n} starts ${point.slice(0, 4).join(', ')}`),
    ...writeAnnotations(request, lastNumber),
  ];
  return lines.map((line) => `${marker} ${line}\n`).join('');
}

interface DataFile {
  /** The first comment, which declares the format. */
  declaration: string;
  marker: '#' | '//';
  header: [value: number | bigint, meaning: string][];
  lines: string[][];
}

/** QMCPy's reader fails on blank lines, tabs, double spaces and comments beside a matrix, so there are none. */
export function dataFile(request: WriteRequest, { declaration, marker, header, lines }: DataFile): string {
  const comments = heading(request, marker, lines.at(-1)?.at(-1));
  const values = header.map(([value, meaning]) => `${value} ${marker} ${meaning}\n`).join('');
  const data = lines.map((words) => `${words.join(' ')}\n`).join('');
  return `${marker} ${declaration}\n${comments}${values}${data}`;
}

/** The matrices with at most `limit` rows. It warns if that drops a digit that is not zero. */
export function keepRows(net: DigitalNet, limit: number, { format, warn }: WriteRequest): DigitalNet {
  const { rows, entries } = net;
  const kept = Math.min(rows, limit);
  if (kept < rows && entries.some((digit, i) => digit !== 0 && i % rows >= kept)) {
    const message = `The ${format} export keeps ${kept} of the ${rows} digits in each column. JSON keeps them all.`;
    warn({ code: 'digits-dropped', message });
  }
  return selectNet(net, { digits: kept });
}
