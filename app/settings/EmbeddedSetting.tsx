import type { ReactNode } from 'react';
import { grouped } from '../../src/errors.ts';
import { setLink, useLink, type Changes } from '../link/link.ts';
import { SINGLE_RULES } from '../results/other-rules.ts';
import { range } from '../text/range.ts';
import { Checkbox } from '../ui/controls.tsx';
import { Help } from '../ui/Rich.tsx';
import { SliderSetting } from './fields.tsx';

/** Few people integrate with fewer than 2^6 points, and each further level costs the others some accuracy. */
const USUAL_LEVEL = 6;

/** What makes the rule an embedded one, up to this m, and sets the single rules beside it. */
export function toEmbedded(m: number): Changes {
  const { nets } = useLink.getState().choices;
  return {
    embedded: Math.min(USUAL_LEVEL, m),
    modulus: undefined,
    moduli: undefined,
    method: undefined,
    nets: nets && String([...new Set([SINGLE_RULES, ...nets])]),
  };
}

export function EmbeddedSetting(): ReactNode {
  const { base, m, embedded = 1 } = useLink((link) => link.settings);
  const isOn = useLink(({ params }) => 'embedded' in params);
  if (base !== 2 && !isOn) return null;
  return (
    <>
      <div className="field">
        <Checkbox
          label="Embedded: one rule for every $N$"
          checked={isOn}
          onChange={(next) => setLink(next ? toEmbedded(m) : { embedded: undefined })}
        />
        <Help>Its first half, quarter and so on are rules too.</Help>
      </div>
      {isOn && (
        <SliderSetting
          setting="embedded"
          label="Lowest level $K$"
          stops={range(1, m)}
          help={`It is good from ${grouped(2 ** embedded)} to ${grouped(2 ** m)} points.`}
        />
      )}
    </>
  );
}
