import { monic } from '../algebra/digits.ts';
import type { Warning } from '../errors.ts';

const MAX_NAMED = 6;

function list(items: (string | number)[]): string {
  const shown =
    items.length > MAX_NAMED ? [...items.slice(0, MAX_NAMED), `${items.length - MAX_NAMED} more`] : items;
  return shown.length === 1
    ? `${shown[0]}`
    : `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
}

/** A warning that names the coordinates, if a component or a multiple of it is used twice. */
export function repeatWarnings(base: number, d: number, vector: readonly number[]): Warning[] {
  const places = new Map<number, number[]>();
  vector.forEach((q, i) => {
    const key = monic(base, q);
    if (!places.get(key)?.push(i)) places.set(key, [i]);
  });
  const repeats = [...places].filter(([, indices]) => indices.length > 1);
  if (repeats.length === 0) return [];
  const named = repeats.slice(0, 3).map(([q, indices]) => {
    const coordinates = [...new Set(indices.map((i) => Math.floor(i / d) + 1))];
    return coordinates.length === 1
      ? `${q} more than once in coordinate ${coordinates[0]}`
      : `${q} in coordinates ${list(coordinates)}`;
  });
  const rest = repeats.length > named.length ? `; and ${repeats.length - named.length} more` : '';
  const message = `The vector repeats components: ${named.join('; ')}${rest}. A repeat puts a projection on a line, before interlacing.`;
  return [{ code: 'repeated-components', message }];
}
