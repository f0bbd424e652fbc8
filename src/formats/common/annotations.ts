// The field's formats cannot state interlacing or weights, so ours do it in header comments: "# key: value".
import { InputError, quote } from '../../errors.ts';
import { deinterlace } from '../../nets/interlace.ts';
import { inEmbeddedOrder } from '../../nets/lattice.ts';
import type { DigitalNet } from '../../nets/net.ts';
import { selectNet } from '../../nets/select.ts';
import { asTailored } from '../../nets/tailored.ts';
import { MEASURE_KEYS, flagName, parseSettings, type Settings } from '../../settings.ts';
import { checkValue, oneOf, onOrOff, wholeNumber } from '../../validation.ts';
import type { Reading, WriteRequest } from '../format.ts';
import { JSON_STRING } from './json-text.ts';
import { errorAt } from './lines.ts';
import type { TextFile } from './text-file.ts';

export const SIGNATURE = 'Written by Interlace';

const STATED = [...MEASURE_KEYS, 'embedded'] as const;
const LAYOUTS = ['interlaced', 'components'] as const;
const VALUE = new RegExp(`: *(${JSON_STRING}|[^ #/]+)`);

interface Annotations {
  d?: number;
  /** Whether the body holds the s interlaced matrices or the d·s plain ones. */
  layout?: (typeof LAYOUTS)[number];
  /** The digits of each component. */
  digits?: number;
  /** Nothing else shows that a file was cut within its last number. */
  lastNumber?: string;
  isTailored?: boolean;
  settings: Partial<Settings>;
}

/** The product weights, unless another kind takes their place. */
export const productWeights = ({ weights, spodWeights, subsetWeights }: Settings): string | undefined =>
  (spodWeights ?? subsetWeights) === undefined ? weights : undefined;

/** A JSON string in printable ASCII, so that a user's text cannot leave a comment in any language. */
function inert(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function writeAnnotations({ net, body, settings }: WriteRequest, lastNumber?: string): string[] {
  const stated = { ...settings, weights: productWeights(settings) };
  const entries: [string, string | number | undefined][] = [
    ['interlacing factor', net.d],
    ['body', body === 'interlaced' ? body : 'components'],
    ['digits per component', body === 'interlaced' ? undefined : net.rows],
    ['last number', lastNumber],
    ['tailored', net.tailored && 'true'],
    ...STATED.map((key): [string, string | number | undefined] => {
      const value = stated[key];
      return [flagName(key), typeof value === 'string' ? inert(value) : value];
    }),
  ];
  return entries.filter(([, value]) => value !== undefined).map(([key, value]) => `${key}: ${value}`);
}

export function readAnnotations(heading: string[]): Annotations {
  // Other people's comments may look like ours and mean something else.
  const isOurs = heading.some(
    (comment) => comment.startsWith(SIGNATURE) || /^body: (interlaced|components)/.test(comment),
  );
  if (!isOurs) return { settings: {} };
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
    isTailored: checked('tailored', onOrOff),
    settings: parseSettings(Object.fromEntries(STATED.map((key) => [key, value(flagName(key))]))),
  };
}

function checkLastNumber(file: TextFile, stated: string | undefined): void {
  const lines = file.lines();
  const lastLine = lines[lines.length - 1];
  const last = lastLine.words[lastLine.words.length - 1];
  if (stated !== last && stated?.startsWith(last)) {
    throw errorAt(
      lastLine,
      `the last number is ${last}, but the header says ${stated}. Is the file cut short?`,
    );
  }
}

function restoreInterlacing(net: DigitalNet, { d, layout, digits }: Annotations): DigitalNet {
  if (d === undefined && layout === undefined) return net;
  if (d === undefined || layout === undefined)
    throw new InputError('The header has only one of its comments "interlacing factor:" and "body:".');
  if (layout === 'interlaced') return deinterlace(net, d);
  if (net.s % d !== 0)
    throw new InputError(`The header states the interlacing factor ${d}, but there are ${net.s} components.`);
  return selectNet(net, { d, digits });
}

/** The net of a file, with the interlacing and the settings that its heading states, if the heading is ours. */
export function annotate(file: TextFile, net: DigitalNet): Reading {
  const annotations = readAnnotations(file.heading);
  checkLastNumber(file, annotations.lastNumber);
  const { settings, layout: body } = annotations;
  const restored = restoreInterlacing(net, annotations);
  if (annotations.isTailored) return { net: asTailored(restored, settings.embedded), settings, body };
  // Matrices are written in the embedded order already. Polynomials have no order of their own.
  return { net: net.lattice ? inEmbeddedOrder(restored, settings.embedded) : restored, settings, body };
}
