// The field's formats cannot state interlacing or weights, so ours do it in header comments: "# key: value".
import { InputError, quote } from '../../errors.ts';
import { flagName, parseSettings, type Settings } from '../../settings.ts';
import { checkValue, oneOf, wholeNumber } from '../../validation.ts';
import { JSON_STRING } from './json-string.ts';

export const SIGNATURE = 'Written by Interlace';

const STATED = ['alpha', 'criterion', 'weights', 'orderWeights', 'spodWeights', 'subsetWeights'] as const;
const LAYOUTS = ['interlaced', 'components'] as const;
const VALUE = new RegExp(`: *(${JSON_STRING}|[^ #/]+)`);

export interface Annotations {
  d?: number;
  /** Whether the body holds the s interlaced matrices or the d·s plain ones. */
  layout?: (typeof LAYOUTS)[number];
  /** The digits of each component. */
  digits?: number;
  /** Nothing else shows that a file was cut within its last number. */
  lastNumber?: string;
  settings: Partial<Settings>;
}

/** A JSON string in printable ASCII, so that a user's text cannot leave a comment in any language. */
function inert(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function writeAnnotations({ d, layout, digits, lastNumber, settings }: Annotations): string[] {
  const entries: [string, string | number | undefined][] = [
    ['interlacing factor', d],
    ['body', layout],
    ['digits per component', digits],
    ['last number', lastNumber],
    ...STATED.map((key): [string, string | number | undefined] => {
      const value = settings[key];
      return [flagName(key), typeof value === 'string' ? inert(value) : value];
    }),
  ];
  return entries.filter(([, value]) => value !== undefined).map(([key, value]) => `${key}: ${value}`);
}

export function readAnnotations(heading: string[]): Annotations {
  // Other people's comments may look like ours and mean something else.
  if (
    !heading.some(
      (comment) => comment.startsWith(SIGNATURE) || /^body: (interlaced|components)/.test(comment),
    )
  )
    return { settings: {} };
  const value = (key: string): string | undefined => {
    const rest = heading
      .map((comment) => comment.replace(/\s/g, ' '))
      .find((comment) => comment.replace(/ +/g, ' ').startsWith(`${key}:`));
    if (rest === undefined) return undefined;
    const token = VALUE.exec(rest)?.[1] ?? '"';
    try {
      return token.startsWith('"') ? (JSON.parse(token) as string) : token;
    } catch {
      throw new InputError(`The header comment ${quote(rest)} is damaged.`);
    }
  };
  const checked = <T>(key: string, schema: Parameters<typeof checkValue<T>>[2]): T | undefined =>
    value(key) === undefined ? undefined : checkValue(key, `The header comment "${key}"`, schema, value(key));
  return {
    d: checked('interlacing factor', wholeNumber(1, 8)),
    layout: checked('body', oneOf(LAYOUTS)),
    digits: checked('digits per component', wholeNumber(1, 1024)),
    lastNumber: value('last number'),
    settings: parseSettings(Object.fromEntries(STATED.map((key) => [key, value(flagName(key))]))),
  };
}
