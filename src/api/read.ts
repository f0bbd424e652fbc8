import type { FileData } from '../formats/common/decode.ts';
import { readNet, type NetFile } from '../formats/read.ts';
import type { ReadOptions } from '../formats/format.ts';
import { cloudOf, type PointCloud } from '../formats/points/cloud.ts';
import { NoNetError } from '../formats/points/read-points.ts';
import { Call, type Work } from './call.ts';

/** Reads a net from a file's bytes or text. The format is recognised by content. */
export function read(data: FileData, options: ReadOptions = {}, work: Work = {}): NetFile {
  const kind = { subject: 'how this file is read', returnsWarnings: true, allowsUnknown: true };
  const call = new Call(kind, options, work);
  // A caller cannot know ahead whether the name will be needed as a clue.
  call.take('name');
  const file = readNet(data, call);
  call.begin(file.warnings);
  return { ...file, warnings: call.reported };
}

/** For the page, which also shows points that are no net. */
export function readNetOrCloud(data: FileData, options: ReadOptions): NetFile | PointCloud {
  try {
    return read(data, options);
  } catch (error) {
    if (error instanceof NoNetError) return cloudOf(error.table, options.pointsIn);
    throw error;
  }
}
