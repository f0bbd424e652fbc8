/** The least-squares slope of log y against log x, over the positive values; undefined with fewer than two. */
export function logLogSlope(points: readonly { x: number; y: number }[]): number | undefined {
  const logs = points.filter(({ y }) => y > 0).map(({ x, y }) => [Math.log(x), Math.log(y)]);
  if (logs.length < 2) return undefined;
  const meanX = logs.reduce((sum, [x]) => sum + x, 0) / logs.length;
  const spread = logs.reduce((sum, [x]) => sum + (x - meanX) ** 2, 0);
  return logs.reduce((sum, [x, y]) => sum + (x - meanX) * y, 0) / spread;
}
