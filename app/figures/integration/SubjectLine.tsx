import type { ReactNode } from 'react';
import { plural } from '../../../src/errors.ts';
import { onOneLine } from '../../../src/formula/statements.ts';
import type { Subject } from '../../work/estimate-jobs.ts';

/** What a card is about. It shows only where the card stands alone, away from the fields. */
export function SubjectLine({ integrand, s, inputs }: Subject): ReactNode {
  return (
    <p className="subject-line muted">
      <code>{onOneLine(integrand)}</code>, with {inputs ? <code>{inputs}</code> : plural(s, 'uniform input')}
    </p>
  );
}
