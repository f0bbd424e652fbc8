import type { ReactNode } from 'react';

interface Props {
  /** Two to a row, however wide. */
  isPair?: boolean;
  /** How many plots to keep room for while there are none. */
  count?: number;
  children: ReactNode;
}

export const emptySquares = (count: number): ReactNode =>
  Array.from({ length: count }, (_, i) => <div key={i} className="plot plot-square" />);

/** Square plots side by side. */
export function Squares({ isPair, count = 2, children }: Props): ReactNode {
  return <div className={isPair ? 'squares squares-pair' : 'squares'}>{children ?? emptySquares(count)}</div>;
}
