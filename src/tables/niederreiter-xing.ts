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
  17: 'a3b3718183f45410f9266d72ad49fc7a3611450c00422c20324eb2095d349cb9',
  18: '81acd1c5a556267585823df5cc25a2809472dd83b3156cb14e80986bb24e1d67',
  19: '561b8c5d032df7d34dbbe06e6796f0bebe2babafe750484467beb45f4a066cdf',
  20: 'f48b0a8369244603f1138154623a7819078479ed578fbb935f8953c6204e5bf2',
  21: 'd751a4502657be78b135f7dbfcd3bfed6f355bf38035839cbc7fcf8bce743673',
  22: '385bcdb90ed5e95ed9b81d333d0f90e972c60aa7440ce89b01664c7198a7b435',
  23: '1678c2c945b13894302a5e5008da85ac7f93b09ebc4e3fd246e3553cfd8ce262',
  24: '52b39af6067d426506a998c8efa3043f547797d23e78b1404447c8d6c6bf9c6b',
  25: 'eee434b60d7c9e398df71d0b7166f649d70dea75b9f992add3488f6c2d60c9e4',
  26: '9cfdc4ac3bd9a29510e62397b27e71a102835b77fe687b1b52567c39be8a3694',
  27: '18534ceb28bf2198ae0973103b8b06b5a55f40b8a9e5686af9e415ef06ffc9a3',
  28: 'aa707fb2db7ec638e9828a4bb7234d751b262eecc931eaa31770c4524ab6867d',
  29: 'ef75255125ca19b2fd4f1a4a446a975fee035e8d17e8c51725badac9f5bd3a93',
  30: 'e019bf8fec2a42551296f05496f8f9cd4be2eaecdeddcbf568edb2bc2281a5d0',
  31: '957eb6d407af19ac7d51f638b4bfef23d37dd1af1ceb49bcb72defac4b328173',
  32: 'f13edf47975c24287c271bc55e9589bc995d62ff2c4de3b74081ebee1a23a244',
};

export interface PublishedFile {
  name: string;
  url: string;
  sha256: string;
}

/** The file for exactly this many dimensions, if there is one: from 4 to 32. The paper uses those up to 16. */
export function niederreiterXingFile(dimensions: number): PublishedFile | undefined {
  const name = dimensions <= 16 ? `mps.nx_b2_m30_s${dimensions}_Cs.txt` : `mps.nxs${dimensions}m32.txt`;
  return dimensions in HASHES ? { name, url: `${FOLDER}/${name}`, sha256: HASHES[dimensions] } : undefined;
}

export const NIEDERREITER_XING_FILES = Object.keys(HASHES).flatMap(
  (key) => niederreiterXingFile(Number(key)) ?? [],
);
