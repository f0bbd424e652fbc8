// What tailored nets gain. Nothing here is timed, so every run gives these figures.
import * as wide from '../src/algebra/wide.ts';
import { DualSum } from '../src/criterion/dual-sum.ts';
import { problemOf } from '../src/criterion/evaluate.ts';
import { standardNet, tailor, type DigitalNet } from '../src/index.ts';
import { interlace } from '../src/nets/interlace.ts';
import { rowsOf } from '../src/nets/net.ts';
import { selectNet } from '../src/nets/select.ts';
import { bestRule, error, geometricMean, range, rmse, withTarget } from './errors.ts';
import { against, digits, printTable } from './measure.ts';

type Case = [s: number, alpha: number, target?: number];

const SIZES = range(8, 14);
const LEVELS = range(6, 16);

function singleNets(): void {
  const cases: Case[] = [
    [2, 2],
    [5, 2, 0.55],
    [20, 2, 0.8],
    [5, 3, 0.75],
    [20, 3],
    [5, 4],
  ];
  const rows = cases.map(([s, alpha, target]) => {
    const pairs = SIZES.map((m) => [tailor({ m, s, alpha }), bestRule({ m, s, alpha, d: alpha })]);
    const errors = geometricMean(pairs.map(([net, lattice]) => error(net) / error(lattice)));
    const rmses = geometricMean(pairs.map(([net, lattice]) => rmse(net) / rmse(lattice)));
    const refined = pairs.map(([net]) => error(tailor({ m: net.m, s, alpha, refine: true })) / error(net));
    return [s, alpha, withTarget(errors, target), digits(rmses), digits(geometricMean(refined))];
  });
  const columns = ['s', 'α', 'e over the lattice’s', 'rmse over the lattice’s', 'e with `refine` over e'];
  printTable('Tailored nets: geometric means for m = 8 to 14', columns, rows);
}

function embeddedNets(): void {
  const cases: Case[] = [
    [5, 2, 0.55],
    [20, 2, 0.8],
    [10, 3],
  ];
  const rows = cases.map(([s, alpha, target]) => {
    const net = tailor({ m: 16, s, alpha, embedded: 6 });
    const lattice = bestRule({ m: 16, s, alpha, d: alpha, embedded: 6 });
    const grown = tailor({ extend: tailor({ m: 10, s, alpha, embedded: 6 }), m: 16 });
    const own = geometricMean(LEVELS.map((m) => error(net, { m })));
    const embedded = geometricMean(LEVELS.map((m) => error(lattice, { m })));
    const single = geometricMean(LEVELS.map((m) => error(bestRule({ m, s, alpha, d: alpha }))));
    const later = geometricMean(LEVELS.map((m) => error(grown, { m })));
    return [s, alpha, withTarget(own / embedded, target), digits(own / single), digits(later / own)];
  });
  const columns = ['s', 'α', 'e over the embedded lattice’s', 'Over single lattices’', 'Cost of extending'];
  printTable('Embedded tailored nets: geometric means for the levels 6 to 16', columns, rows);
}

/** e of the first coordinate, of the first two, and so on, for a net with d = 1. */
function errorsByDimension(net: DigitalNet, alpha: number): number[] {
  const sum = new DualSum(problemOf(net, { alpha, criterion: 'worst-case' }), 'value');
  return range(0, net.s - 1).map((j) => {
    sum.add(rowsOf(net, j));
    return Math.sqrt(wide.toNumber(sum.value));
  });
}

/** With falling weights, the first coordinates of a tailored net are the tailored net in fewer dimensions. */
async function againstSobol(): Promise<void> {
  const rows = [];
  for (const alpha of [2, 3, 4]) {
    const sizes = { m: 16, s: 20 };
    const net = tailor({ ...sizes, alpha, embedded: 6 });
    const sobol = interlace(
      await standardNet('sobol', { ...sizes, d: alpha }),
      Math.min(16 * alpha, net.rows),
    );
    const ratios = LEVELS.flatMap((m) => {
      const [own, rival] = [net, sobol].map((whole) => errorsByDimension(selectNet(whole, { m }), alpha));
      return own.map((value, j) => value / rival[j]);
    });
    rows.push([alpha, digits(geometricMean(ratios)), against(Math.max(...ratios), '≤', 2)]);
  }
  const title = 'Their e over interlaced Sobol’s with 53 digits: levels 6 to 16, and s = 1 to 20';
  printTable(title, ['α', 'Geometric mean', 'The worst'], rows);
}

async function scrambling(): Promise<void> {
  const rows = [];
  for (const s of [2, 5, 20]) {
    const ratios: number[][] = [];
    for (const m of SIZES) {
      const net = tailor({ m, s });
      const plain = rmse(await standardNet('sobol', { m, s, d: 1 }), { randomize: 'linear' });
      ratios.push((['shift', 'linear'] as const).map((randomize) => rmse(net, { randomize }) / plain));
    }
    rows.push([s, ...[0, 1].map((column) => digits(geometricMean(ratios.map((row) => row[column]))))]);
  }
  const title = 'Their rmse over plain scrambled Sobol’s: geometric means for m = 8 to 14';
  printTable(title, ['s', 'Shifted', 'Scrambled'], rows);
}

export async function tailoredGains(): Promise<void> {
  singleNets();
  embeddedNets();
  await againstSobol();
  await scrambling();
}
