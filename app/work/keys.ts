// Names for plain data, by which the cache, the tasks and the stored results tell requests apart.
import { remembered } from '../../src/algebra/remembered.ts';
import { derive, mix } from '../../src/points/hash.ts';

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

function identityOf(array: ArrayBufferView): string {
  return `#${remembered(identities, array, () => nextIdentity++)}`;
}

/** Plain data as text. By default a typed array counts by identity: the page never changes one, and reading it is slow. */
export function keyOf(data: unknown, nameArray = identityOf): string {
  return JSON.stringify(data, (_, value: unknown) => {
    if (typeof value === 'bigint') return String(value);
    return ArrayBuffer.isView(value) ? nameArray(value) : value;
  });
}

const LANES = 4;

/** 128 bits that stand for these bytes. Chance will not make two alike; nobody gains by making them so on purpose. */
function digestBytes(bytes: Uint8Array): string {
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  const lanes = Array.from({ length: LANES }, (_, lane) => {
    let hash = derive(bytes.length, lane);
    for (let i = 0; i < words.length; i++) hash = mix(hash ^ words[i]) + lane + 1;
    return (hash >>> 0).toString(16).padStart(8, '0');
  });
  return lanes.join('');
}

const arrayDigests = new WeakMap<ArrayBufferView, string>();

function digestArray(array: ArrayBufferView): string {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  return remembered(arrayDigests, array, () => digestBytes(bytes));
}

/** A short name for plain data that, unlike `keyOf`, is the same in every visit. */
export function digestOf(data: unknown): string {
  return digestBytes(new TextEncoder().encode(keyOf(data, digestArray)));
}
