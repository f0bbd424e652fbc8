// Stops on a Node that cannot build the project. It runs on its own, in syntax that Node 12 can read.
import { readFileSync } from 'fs';

const range = JSON.parse(readFileSync('package.json', 'utf8')).engines.node;
const [major, minor] = process.versions.node.split('.').map(Number);

/** Whether this Node fits one part of the range, such as ^20.19.0 or >=22.12.0. */
function fits(part) {
  const [leastMajor, leastMinor] = part.match(/\d+/g).map(Number);
  return major === leastMajor ? minor >= leastMinor : part.includes('>=') && major > leastMajor;
}

if (!range.split('||').some(fits)) {
  const wanted = range
    .replace(/\^(\d+)\.(\d+)\.0/g, '$1.$2 or a later $1.x')
    .replace(/>=(\d+\.\d+)\.0/g, '$1 or later')
    .replace(/ \|\| /g, ', or ');
  console.error(`Interlace needs Node ${wanted}. This is Node ${process.versions.node}.`);
  process.exit(1);
}
