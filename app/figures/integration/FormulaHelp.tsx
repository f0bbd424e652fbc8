import type { ReactNode } from 'react';
import { LAW_SIGNATURES } from '../../../src/points/parse-inputs.ts';

const ENTRIES = [
  ['x[1], x[s]', 'The inputs, each from 0 to 1 unless you give their laws'],
  ['sum(x[j]/j^2), prod(…)', 'Over j = 1 to s'],
  ['sum(k = 1..i, x[k])', 'Over any index and range, nested too'],
  ['sigma = 0.2', 'A named value, on a line of its own before the result'],
  ['z[k] = norminv(x[k])', 'A value for each index; this one is normally distributed'],
  ['x[1] < 0.5', 'A comparison is worth 1 or 0'],
  ['exp log sqrt abs min max sin cos tan', 'And erf, erfinv, normcdf, norminv, floor, pi, e and more'],
  [LAW_SIGNATURES.join(', '), 'The laws, one for each input. 3* repeats one.'],
];

export function FormulaHelp(): ReactNode {
  return (
    <details className="formula-help">
      <summary>How to write a formula</summary>
      <dl>
        {ENTRIES.map(([code, meaning]) => (
          <div key={code}>
            <dt>
              <code>{code}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p className="help">You can also paste a formula from NumPy, MATLAB, R, LaTeX or a spreadsheet.</p>
    </details>
  );
}
