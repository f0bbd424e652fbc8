import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { construct, type SettingsInput } from '../src/index.ts';
import { baselineSearch } from './baseline.ts';
import type { Usage } from './isolated.ts';
import { against, digits, printTable, race, seconds } from './measure.ts';

export function speed(): void {
  // The baseline has to be the same search, where double precision lets it be.
  const small = construct({ m: 7, s: 1 });
  const plain = baselineSearch(7, 1, small.modulus);
  if (Math.abs(plain.bound / small.bound - 1) > 1e-5)
    throw new Error('The baseline does not find the same B.');

  const rows = [
    [15, 50, 9, 8],
    [18, 100, 3, 10],
    [20, 20, 3, 8],
  ].map(([m, s, rounds, target]) => {
    const { modulus } = construct({ m, s: 1 });
    const [baseline, ours] = race(
      rounds,
      () => baselineSearch(m, s, modulus),
      () => construct({ m, s }),
    );
    return [m, s, digits(baseline), digits(ours), against(baseline / ours, '≥', target)];
  });
  printTable('Search speed', ['m', 's', 'Baseline, s', 'Interlace, s', 'Ratio'], rows);
}

export function variants(): void {
  const compare = (name: string, sizes: SettingsInput, change: SettingsInput, target?: number): string[] => {
    const [plain, changed] = race(
      5,
      () => construct(sizes),
      () => construct({ ...sizes, ...change }),
    );
    return [
      name,
      `${sizes.m}, ${sizes.s}`,
      digits(changed),
      target ? against(changed / plain, '≤', target) : digits(changed / plain),
    ];
  };
  const sizes = { m: 16, s: 20 };
  printTable(
    'Other settings',
    ['Setting', 'm, s', 'Seconds', 'Times the default'],
    [
      compare('POD weights, `k!`', { m: 14, s: 50 }, { orderWeights: 'k!' }, 25),
      compare('POD weights, `k!`', { m: 10, s: 1000 }, { orderWeights: 'k!' }),
      compare('`method fft`', sizes, { method: 'fft' }),
      ...['walsh', 'walsh-positional', 'scrambled'].map((criterion) =>
        compare(`\`criterion ${criterion}\``, sizes, { criterion }),
      ),
      compare('`criterion walsh`, `method fft`', sizes, { criterion: 'walsh', method: 'fft' }),
      compare('`d 1`, which prunes least', sizes, { d: 1 }),
      compare('`d 1`, `method fft`', sizes, { d: 1, method: 'fft' }),
      compare('`base 3`, `m 10`: nearly the same N', sizes, { base: 3, m: 10 }),
    ],
  );
}

function isolated(settings: SettingsInput): Usage {
  const program = fileURLToPath(new URL('isolated.js', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [program, JSON.stringify(settings)], { encoding: 'utf8' }),
  );
}

export function scaling(): void {
  const row = (m: number, s: number, method = 'auto'): (string | number)[] => {
    const { time, megabytes } = isolated({ m, s, method });
    const memory = m === 20 && s === 20 ? against(megabytes, '≤', 400) : Math.round(megabytes);
    return [m, s, method, digits(time), digits((time * 1e9) / (s * m * 2 ** m)), memory];
  };
  printTable(
    'Time and peak memory',
    ['m', 's', 'Method', 'Seconds', 'ns per s·N·log₂N', 'Peak MB'],
    [
      ...[10, 12, 14, 16, 18, 20, 22, 24].map((m) => row(m, 20)),
      ...[10, 100, 1000, 10_000].map((s) => row(16, s)),
      row(20, 20, 'fft'),
      row(24, 1, 'fft'),
    ],
  );
}

export function quality(): void {
  const ms = [10, 11, 12, 13, 14, 15];
  const rows = [
    [2, 2],
    [3, 2],
    [3, 3],
    [5, 2],
    [10, 2],
    [50, 2],
  ].map(([s, d]) => {
    const run = (change: SettingsInput): { logBound: number; time: number } => {
      let logBound = 0;
      const time = seconds(() => {
        for (const m of ms)
          logBound += Math.log(construct({ m, s, d, alpha: d, ...change }).bound) / ms.length;
      });
      return { logBound, time };
    };
    const results = [{ moduli: 16 }, { refine: true }, { moduli: 16, refine: true }].map(run);
    const plain = run({});
    return [
      s,
      d,
      ...results.map(
        ({ logBound, time }) =>
          `${Math.exp(logBound - plain.logBound).toFixed(2)} (${Math.round(time / plain.time)}×)`,
      ),
    ];
  });
  printTable(
    'B, and time, over those of plain CBC: geometric mean for m = 10 to 15',
    ['s', 'α = d', '`moduli 16`', '`refine`', 'Both'],
    rows,
  );
}
