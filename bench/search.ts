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
    [15, 50, 15, 10, 1],
    [18, 100, 3, 10, 2],
    [20, 20, 3, 8, 1.5],
  ].map(([m, s, rounds, boundTarget, errorTarget]) => {
    const { modulus } = construct({ m, s: 1 });
    const [baseline, bound, error] = race(
      rounds,
      () => baselineSearch(m, s, modulus),
      () => construct({ m, s }),
      () => construct({ m, s, criterion: 'worst-case' }),
    );
    const boundRatio = against(baseline / bound, '≥', boundTarget);
    const errorRatio = against(baseline / error, '≥', errorTarget);
    return [m, s, boundRatio, errorRatio];
  });
  printTable('Search speed', ['m', 's', 'Times as fast on B', 'On `worst-case`'], rows);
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
      target ? against(changed / plain, '≤', target) : digits(changed / plain),
    ];
  };
  const sizes = { m: 16, s: 20 };
  printTable(
    'Other settings',
    ['Setting', 'm, s', 'Times the default'],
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
      compare('`embedded 6`', sizes, { embedded: 6 }, 5),
    ],
  );
  const best = { ...sizes, criterion: 'worst-case' };
  printTable(
    'Other settings under `worst-case`',
    ['Setting', 'm, s', 'Times α = d = 2'],
    [
      compare('α = d = 3', best, { alpha: 3, d: 3 }),
      compare('α = d = 4', best, { alpha: 4, d: 4 }),
      compare('POD weights, `k!`', { ...best, m: 14, s: 50 }, { orderWeights: 'k!' }),
      compare('Equal weights, `1`', { ...best, m: 14, s: 1000 }, { weights: 1 }),
      compare('Tiny weights, `1e-7`', best, { weights: 1e-7 }),
      compare('`embedded 6`', { ...best, s: 5 }, { embedded: 6 }, 5),
      compare('`embedded 6`', best, { embedded: 6 }, 5),
    ],
  );
}

export function isolated(settings: SettingsInput, search: 'construct' | 'tailor' = 'construct'): Usage {
  const program = fileURLToPath(new URL('isolated.js', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [program, search, JSON.stringify(settings)], { encoding: 'utf8' }),
  );
}

export function scaling(): void {
  const usages = new Map<string, Usage>();
  const row = (m: number, s: number, more: SettingsInput = {}): (string | number)[] => {
    const label = Object.entries(more).map(([key, value]) => `\`${key} ${value}\``);
    const { time, megabytes } = isolated({ m, s, ...more });
    usages.set([m, s, ...Object.keys(more)].join(' '), { time, megabytes });
    const memory = m === 20 && s === 20 ? against(megabytes, '≤', 400) : Math.round(megabytes);
    return [m, s, label.join(', '), digits(time), digits((time * 1e9) / (s * m * 2 ** m)), memory];
  };
  const criterion = 'worst-case';
  printTable(
    'Time and peak memory',
    ['m', 's', 'Settings', 'Seconds', 'ns per s·N·log₂N', 'Peak MB'],
    [
      ...[10, 12, 14, 16, 18, 20, 22, 24].map((m) => row(m, 20)),
      ...[10, 100, 1000, 10_000].map((s) => row(16, s)),
      row(20, 20, { method: 'fft' }),
      row(24, 1, { method: 'fft' }),
      ...[14, 16, 18, 20, 22].map((m) => row(m, 20, { criterion })),
      ...[12, 14].map((m) => row(m, 10_000, { criterion })),
      row(20, 20, { criterion, embedded: 6 }),
    ],
  );
  const single = usages.get('20 20 criterion') as Usage;
  const embedded = usages.get('20 20 criterion embedded') as Usage;
  const timeRatio = against(embedded.time / single.time, '≤', 5);
  const memoryRatio = against(embedded.megabytes / single.megabytes, '≤', 3);
  console.log(
    `\nThe embedded rule takes ${timeRatio} times the single rule's time, and ${memoryRatio} times its memory.`,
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
