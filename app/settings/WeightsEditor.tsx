import { useMemo, type ReactNode } from 'react';
import * as wide from '../../src/algebra/wide.ts';
import { parseWeights, weightOf } from '../../src/weights/weights.ts';
import { setLink, useLink, useSettings, type Changes } from '../link/link.ts';
import { NO_WEIGHTS, type Params } from '../link/params.ts';
import { Select } from '../ui/controls.tsx';
import { TextSetting } from './fields.tsx';

const KINDS = [
  ['product', 'Product'],
  ['order', 'Order-dependent'],
  ['pod', 'POD'],
  ['spod', 'SPOD'],
  ['subsets', 'By subset'],
] as const;
type Kind = (typeof KINDS)[number][0];

function kindOf(params: Params): Kind {
  if ('subset-weights' in params) return 'subsets';
  if ('spod-weights' in params) return 'spod';
  if (!('order-weights' in params)) return 'product';
  return params.weights === '1' ? 'order' : 'pod';
}

/** A working example of a kind, which keeps what it can of the texts that are there. */
function startOf(kind: Kind, params: Params, s: number): Changes {
  const weights = kindOf(params) === 'order' ? undefined : params.weights;
  const orders = params['order-weights'] ?? 'k!';
  const examples: Record<Kind, Changes> = {
    product: { weights },
    order: { weights: '1', 'order-weights': params['order-weights'] ?? '2^-k' },
    pod: { weights: weights === '1' ? undefined : weights, 'order-weights': orders },
    spod: { 'spod-weights': '(0.3/j^2)^nu', 'order-weights': orders },
    subsets: { 'subset-weights': s > 1 ? '1:1 2:0.5 1,2:0.25' : '1:1' },
  };
  return { ...NO_WEIGHTS, ...examples[kind] };
}

const BARS = 12;

/** The first weights as bars, against the largest: of single coordinates, or of the listed subsets. */
function Preview(): ReactNode {
  const settings = useSettings();
  const logs = useMemo(() => {
    const weights = parseWeights(settings);
    const singles = (): wide.Wide[] =>
      Array.from({ length: Math.min(settings.s, BARS) }, (_, j) => weightOf(weights, [j]));
    return (
      weights.kind === 'subsets' ? weights.subsets.slice(0, BARS).map(({ weight }) => weight) : singles()
    ).map(wide.log2);
  }, [settings]);
  const shares = logs.map((log) => 2 ** (log - Math.max(...logs)) || 0);
  const label = `The first weights, relative to the largest: ${shares.map((share) => Number(share.toPrecision(2))).join(', ')}`;
  return (
    <span className="weight-preview" role="img" aria-label={label} title={label}>
      {shares.map((share, j) => (
        <span key={j} style={{ height: `${100 * share}%` }} />
      ))}
    </span>
  );
}

export function KindOfWeights(): ReactNode {
  const { params, settings } = useLink();
  return (
    <div className="field">
      <Select
        label="Kind of weights"
        value={kindOf(params)}
        options={KINDS}
        onChange={(next) => setLink(startOf(next, params, settings.s))}
      />
    </div>
  );
}

export function WeightsEditor(): ReactNode {
  const params = useLink((link) => link.params);
  const kind = kindOf(params);
  // Boxes follow the link rather than the kind, so that one never vanishes under the cursor or hides a fault.
  const hasProduct = 'weights' in params || (kind !== 'spod' && kind !== 'subsets');
  return (
    <>
      {hasProduct && (
        <TextSetting setting="weights" label="Weights $γ_j$">
          <Preview />
        </TextSetting>
      )}
      {'spod-weights' in params && (
        <TextSetting
          setting="spodWeights"
          label="SPOD weights $γ_{j,ν}$"
          help="A formula in j and nu, the order of a derivative, from 1 to $α$."
        >
          <Preview />
        </TextSetting>
      )}
      {(kind === 'spod' || 'order-weights' in params) && (
        <TextSetting
          setting="orderWeights"
          label="Order weights $Γ_k$"
          help={`A factor for ${kind === 'spod' ? 'derivatives of total order $k$' : 'each group of $k$ coordinates'}: a formula in $k$, or a list.`}
        />
      )}
      {kind === 'subsets' && (
        <TextSetting
          setting="subsetWeights"
          label="Subset weights $γ_u$"
          help="Coordinates, a colon and a weight. Subsets that are not listed weigh 0."
        >
          <Preview />
        </TextSetting>
      )}
    </>
  );
}
