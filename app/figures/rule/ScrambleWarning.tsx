import type { ReactNode } from 'react';
import type { Randomization } from '../../../src/points/randomize.ts';
import { scrambleWarnings } from '../../../src/points/scramble-warning.ts';
import { setLink, type Changes } from '../../link/link.ts';
import { builtFor } from '../../results/choice.ts';
import { useNets } from '../../results/chosen-nets.ts';

interface Props {
  randomizations: Randomization[];
  /** What turns the view to a digital shift. */
  toShift: Changes;
}

/** Says so while a worst-case rule on show is scrambled. */
export function ScrambleWarning({ randomizations, toShift }: Props): ReactNode {
  const [warning] = useNets().shown.flatMap((net) =>
    randomizations.flatMap((randomize) => scrambleWarnings(builtFor(net), randomize)),
  );
  if (!warning) return null;
  return (
    <p className="callout callout-warning" role="status">
      <span>{warning.message}</span>
      <button type="button" onClick={() => setLink(toShift)}>
        Use a digital shift
      </button>
    </p>
  );
}
