// npm run bench [-- section …] prints the tables of docs/performance.md.
import { availableParallelism, cpus } from 'node:os';
import { embeddedGains, fittedGains, worstCaseGains } from './errors.ts';
import { estimateExample, estimateGains } from './estimate.ts';
import { intervals } from './intervals.ts';
import { page } from './page.ts';
import { sampling } from './points.ts';
import { rivals } from './rivals.ts';
import { quality, scaling, speed, variants } from './search.ts';
import { smallerWeights } from './smaller-weights.ts';
import { tailoredSpeed } from './tailored-speed.ts';
import { tailoredGains } from './tailored.ts';

const SECTIONS: Record<string, () => void | Promise<void>> = {
  speed,
  scaling,
  variants,
  quality,
  'smaller-weights': smallerWeights,
  errors: worstCaseGains,
  embedded: embeddedGains,
  tailored: tailoredGains,
  'tailored-speed': tailoredSpeed,
  weights: fittedGains,
  intervals,
  estimate: estimateGains,
  'estimate-example': estimateExample,
  rivals,
  sampling,
  page,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = wanted.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}. Limits are in brackets.`,
);
for (const name of wanted) await SECTIONS[name]();
