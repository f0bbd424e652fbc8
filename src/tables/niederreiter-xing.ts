/**
 * Gottlieb Pirsic's Niederreiter-Xing matrices, from Dirk Nuyens's Magic Point Shop by way of LDData. Their terms
 * are not stated, so they are not shipped: these are the files to fetch, pinned by commit and by SHA-256.
 */
const FOLDER =
  'https://raw.githubusercontent.com/QMCSoftware/LDData/47cf51ab13077789880afdf9fba5a1d9e8306a66/dnet';

const HASHES: Record<number, string> = {
  4: '1f7101a6c53e7431d5d884a556064c13ee0c817f4d5d0c0bc1a3ba4bcc1b2968',
  5: 'a660c28e0dd2689fab09d7829171d598f0f81d69a610fe23b1407634a6f14629',
  6: 'a9f77697b87fa7fefe4cb2ca4851c095655fa773c23887e6c47849e7d269b32c',
  7: '6af19c96571bbfe46610db1d0ae579ebbeaedaed294329ec0a6b41d9c8321611',
  8: '265cec050c302464c769c5177bc44fa8bb33eac2e58ac3b365530728cae9309e',
  9: 'f8215026bc557b2b0a3590ea2a3b81dce8b1eeee37a677cbb2b8fd4eaaf1ece1',
  10: '3ebfc6f6bfe2c89b86712b99bff3ca77014ae422b20fde363df3e68fbaae11f8',
  11: 'e4d7832532681cbf7ffe20d5897dd1aa1c951884b8a3008622289fbe93168cd6',
  12: '62368b7d0fd14e789c0cb2072deb5ac53bab88cbd6cdd10974a840bbf3784c84',
  13: '92318cd215186e0799ce26f40416e73fa9487f9c11a777ce0aac9bcec1a555bd',
  14: 'a544b3bacd42f88d26a46b9f1612b9c82ff899132c2ec2aa58d21433c1caf4ad',
  15: 'da03b9d317b968ddf4e9fbb50d19d4700b36ecbe53c1b96748a90398bc3abe45',
  16: '7c9ab6fc698730bf92ba854aaf99df2bcc668f6ccf15eaf82ef743fcad44e9b8',
};

export interface PublishedFile {
  name: string;
  url: string;
  sha256: string;
}

/** The file for exactly this many dimensions, if it is one of the paper's 4 to 16. */
export function niederreiterXingFile(dimensions: number): PublishedFile | undefined {
  const name = `mps.nx_b2_m30_s${dimensions}_Cs.txt`;
  return dimensions in HASHES ? { name, url: `${FOLDER}/${name}`, sha256: HASHES[dimensions] } : undefined;
}

export const NIEDERREITER_XING_FILES = Object.keys(HASHES).flatMap(
  (key) => niederreiterXingFile(Number(key)) ?? [],
);
