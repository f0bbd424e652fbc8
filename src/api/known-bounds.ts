// A rule is plain data, which its owner may copy and edit. Its bound is believed only while it is as it was found.
import type { Rule } from '../search/construct.ts';

const fingerprints = new WeakMap<object, string>();

function fingerprint({ base, d, modulus, generatingVector, bound, settings }: Rule): string {
  return [base, d, modulus, generatingVector, bound, Object.entries(settings)].join(';');
}

/** Notes that this rule has just come from the search, which saves computing its bound again. */
export function rememberBound(rule: Rule): Rule {
  fingerprints.set(rule, fingerprint(rule));
  return rule;
}

export function knownBound(source: object): number | undefined {
  if (!fingerprints.has(source)) return undefined;
  const rule = source as Rule;
  return fingerprints.get(rule) === fingerprint(rule) ? rule.bound : undefined;
}
