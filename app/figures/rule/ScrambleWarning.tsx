import type { ReactNode } from 'react';
import type { Randomization } from '../../../src/points/randomize.ts';
import { scrambleWarnings } from '../../../src/points/scramble-warning.ts';
import { linkAction, type Changes } from '../../link/link.ts';
import { builtFor } from '../../results/choice.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { Callout } from '../../ui/Callout.tsx';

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
  const action = linkAction('Use a digital shift', toShift);
  return warning && <Callout tone="warning" text={warning.message} action={action} />;
}
