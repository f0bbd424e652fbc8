// The jobs that write files. They bring every format with them.
import { rememberBound } from '../../src/api/known-bounds.ts';
import { streamPoints } from '../../src/api/points.ts';
import type { NetSource } from '../../src/api/source.ts';
import { write } from '../../src/api/write.ts';
import type { WorkOptions } from '../../src/criterion/memory.ts';
import { POINT_WRITERS, type Format, type PointFormat } from '../../src/formats/table.ts';
import type { Order } from '../../src/points/order.ts';

export { exportUsage } from '../../src/api/write.ts';

export function netFile(source: NetSource, format: Format, work: WorkOptions): ReturnType<typeof write> {
  return write('trials' in source ? rememberBound(source) : source, format, {}, work);
}

export function pointsFile(source: NetSource, format: PointFormat, order: Order): Blob {
  return new Blob([...POINT_WRITERS[format](streamPoints(source, { order }))]);
}
