// Other tools' files are not ours to ship. docs/formats.md says which the tests look for, and where they come from.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = process.env.INTERLACE_SAMPLES;

/** Why a test of such a file skips, if it does. Once a folder is named, a file that it lacks is a failure. */
export const SAMPLES_ABSENT = FOLDER ? undefined : "INTERLACE_SAMPLES names no folder of other tools' files";

export const readSample = (path) => readFileSync(join(FOLDER, path));
