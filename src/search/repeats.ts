import { monic } from '../algebra/digits.ts';
import { monicCount } from '../algebra/logarithms.ts';
import { remembered } from '../algebra/remembered.ts';
import { grouped, type Warning } from '../errors.ts';
import type { Settings } from '../settings.ts';

const MAX_NAMED = 5;

export function list(items: (string | number)[]): string {
  const shown =
    items.length > MAX_NAMED ? [...items.slice(0, MAX_NAMED), `${items.length - MAX_NAMED} more`] : items;
  return new Intl.ListFormat('en-GB').format(shown.map(String));
}

/** A warning that names the coordinates, if a component or a multiple of it is used twice. */
export function repeatWarnings(
  { base, m, d, embedded }: Pick<Settings, 'base' | 'm' | 'd' | 'embedded'>,
  vector: readonly number[],
): Warning[] {
  const places = new Map<number, number[]>();
  vector.forEach((q, i) => remembered(places, monic(base, q), () => []).push(i));
  const repeats = [...places].filter(([, indices]) => indices.length > 1);
  if (repeats.length === 0) return [];
  const named = repeats.slice(0, 2).map(([q, indices]) => {
    const coordinates = [...new Set(indices.map((i) => Math.floor(i / d) + 1))];
    return coordinates.length === 1
      ? `q = ${q} more than once in coordinate ${coordinates[0]}`
      : `q = ${q} in coordinates ${list(coordinates)}`;
  });
  const rest = repeats.length > named.length ? `; and ${repeats.length - named.length} more` : '';
  const message = `The vector repeats components: ${named.join('; ')}${rest}. A repeat puts a projection on a line, before interlacing.`;
  const available = embedded ? 2 ** (m - 1) : monicCount({ base, m });
  const shortage = ` Some must repeat: there are ${grouped(vector.length)} components, and m = ${m} leaves ${grouped(available)} to choose from.`;
  return [{ code: 'repeated-components', message: vector.length > available ? message + shortage : message }];
}
