// What tailored nets cost.
import { construct, tailor, type SettingsInput } from '../src/index.ts';
import { against, digits, printTable, race } from './measure.ts';
import { isolated } from './search.ts';

function withoutWebAssembly(work: () => unknown): void {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'WebAssembly') as PropertyDescriptor;
  Reflect.deleteProperty(globalThis, 'WebAssembly');
  work();
  Object.defineProperty(globalThis, 'WebAssembly', descriptor);
}

function againstLattices(): void {
  const rows = [
    [2, 1.5],
    [3, 0.5],
    [4, 0.5],
  ].map(([alpha, target]) => {
    const settings = { m: 16, s: 20, alpha };
    const [lattice, single, embedded, plain] = race(
      5,
      () => construct({ ...settings, d: alpha, criterion: 'worst-case' }),
      () => tailor(settings),
      () => tailor({ ...settings, embedded: 6 }),
      () => withoutWebAssembly(() => tailor(settings)),
    );
    const ratio = against(single / lattice, '≤', target);
    return [alpha, digits(single), ratio, digits(embedded / single), against(plain / single, '≥', 1.5)];
  });
  const columns = ['α', 'Seconds', 'Over the lattice’s', '`embedded 6` over it', 'Without SIMD over it'];
  printTable('The search for a tailored net, at m = 16 and s = 20', columns, rows);
}

function largeNets(): void {
  const row = (m: number, s: number, more: SettingsInput = {}, limit?: number): (string | number)[] => {
    const label = Object.entries(more).map(([key, value]) => `\`${key} ${value}\``);
    const { time, megabytes } = isolated({ m, s, ...more }, 'tailor');
    const memory = limit ? against(megabytes, '≤', limit) : Math.round(megabytes);
    return [m, s, label.join(', '), digits(time), memory];
  };
  printTable(
    'Time and peak memory of tailored nets',
    ['m', 's', 'Settings', 'Seconds', 'Peak MB'],
    [row(20, 20, {}, 200), row(20, 20, { alpha: 3, embedded: 6 }), row(12, 10_000)],
  );
}

export function tailoredSpeed(): void {
  againstLattices();
  largeNets();
}
