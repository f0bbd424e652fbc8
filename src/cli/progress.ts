const BAR_WIDTH = 30;
const REDRAW_MS = 200;

/** Runs the work with a progress bar on standard error, if that is a terminal. */
export async function withProgress<T>(
  work: (onProgress?: (fraction: number) => void) => T | Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work();
  let drawn = performance.now();
  try {
    return await work((fraction) => {
      if (performance.now() - drawn < REDRAW_MS) return;
      drawn = performance.now();
      const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      process.stderr.write(`\r${bar} ${Math.floor(100 * fraction)}%`);
    });
  } finally {
    process.stderr.write('\r\x1b[K');
  }
}
