import type { CSSProperties, ReactNode } from 'react';
import { toDigits } from '../../../src/algebra/digits.ts';
import { pointDigits } from '../../../src/points/points.ts';
import { Swatch } from '../../plots/Swatch.tsx';
import type { Cloud } from '../../results/clouds.ts';
import { coordinateName } from '../../text/coordinates.ts';
import { polynomial } from '../../text/numbers.ts';
import { Scroller } from '../../ui/DataTable.tsx';
import { Rich } from '../../ui/Rich.tsx';
import './digits.css';

/** Okabe and Ito's colours, one for each component of a coordinate. */
const COLOURS = ['#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#f0e442', '#0072b2', '#d55e00', '#999'];

interface RowProps {
  name: string;
  digits: number[];
  d: number;
  /** Shows only this component's digits, each under the place that it goes to. */
  only?: number;
  value?: number;
}

function DigitRow({ name, digits, d, only, value }: RowProps): ReactNode {
  const isShown = (t: number): boolean => only === undefined || t % d === only;
  return (
    <div className={only === undefined ? 'digit-row digit-total' : 'digit-row'}>
      <span className="digit-name">
        <Rich>{`${name} = 0.`}</Rich>
      </span>
      {digits.map((digit, t) => (
        <span
          key={t}
          className="digit"
          style={{ '--part': isShown(t) ? COLOURS[t % d] : undefined } as CSSProperties}
        >
          {isShown(t) && digit}
        </span>
      ))}
      {value !== undefined && <span className="digit-value">{value}</span>}
    </div>
  );
}

function Coordinate({
  cloud,
  n,
  j,
  value,
}: {
  cloud: Cloud;
  n: number;
  j: number;
  value?: number;
}): ReactNode {
  const { net, components } = cloud;
  if (!net) return null;
  const d = components ? 1 : net.d;
  const digits = pointDigits({ ...net, s: (net.s * net.d) / d, d }, n, j);
  return (
    <div className={net.base > 10 ? 'digits digits-wide' : 'digits'}>
      {d > 1 &&
        Array.from({ length: d }, (_, r) => (
          <DigitRow key={r} name={coordinateName(j * d + r, true)} digits={digits} d={d} only={r} />
        ))}
      <DigitRow name={coordinateName(j, components)} digits={digits} d={d} value={value} />
    </div>
  );
}

/** Point n's index and exact digits, coloured by the component that each came from. */
export function DigitInspector({
  cloud,
  n,
  isRandomized,
}: {
  cloud: Cloud;
  n: number;
  isRandomized?: boolean;
}): ReactNode {
  const { net, pair, sizes, label, style } = cloud;
  const values = [cloud.x[n], cloud.y[n]];
  const index = toDigits(sizes.base, n);
  const written = Array.from({ length: sizes.m }, (_, c) => index[sizes.m - 1 - c] ?? 0).join(
    sizes.base > 10 ? ':' : '',
  );
  const asPolynomial = net?.lattice ? `, the polynomial ${polynomial(sizes.base, n)}` : '';
  const moved = `(${values.map((value) => value.toFixed(8)).join(', ')})`;
  const rest = !net
    ? ` It lies at ${moved}, by chance.`
    : isRandomized
      ? ` These are its digits before randomizing, which moves it to ${moved}.`
      : '';
  const text = cloud.isImported
    ? `point $n = ${n}$ lies at (${values.join(', ')}). Only a net has exact digits.`
    : `$n = ${n}$ is ${written} in base ${sizes.base}${asPolynomial}.${rest}`;
  return (
    <>
      <p>
        <Swatch style={style} /> <Rich>{`${label}: ${text}`}</Rich>
      </p>
      <Scroller label="Digits" className="digit-blocks">
        {[...new Set(pair)].map((j, k) => (
          <Coordinate key={k} cloud={cloud} n={n} j={j} value={isRandomized ? undefined : values[k]} />
        ))}
      </Scroller>
    </>
  );
}
