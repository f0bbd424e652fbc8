export function seconds(work: () => unknown): number {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

export const median = (values: number[]): number => values.toSorted((x, y) => x - y)[values.length >> 1];

/** The median time of each piece of work. They take turns, so that a busy machine slows all alike. */
export function race(rounds: number, ...works: (() => unknown)[]): number[] {
  const times = Array.from({ length: rounds }, () => works.map(seconds));
  return works.map((_, i) => median(times.map((round) => round[i])));
}

export const digits = (x: number): string => String(Number(x.toPrecision(3)));

export function printTable(title: string, columns: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;
  console.log(`\n## ${title}\n\n${[columns, columns.map(() => '---'), ...rows].map(line).join('\n')}`);
}

/**
 * A figure beside its limit. A miss makes the run fail, so a limit stands clear of the noise: a time can double
 * between runs, and a ratio of times moves by up to a third.
 */
export function against(value: number, relation: '≥' | '≤', target: number): string {
  const isMet = relation === '≥' ? value >= target : value <= target;
  if (!isMet) process.exitCode = 1;
  return `${digits(value)} (${relation} ${target}${isMet ? '' : ', MISSED'})`;
}
