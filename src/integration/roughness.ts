// What in a formula may keep an error from falling at a higher order. It goes by the text, so abs(2 + x[1]) has a kink.
import { isComparison, operandsOf, type Expression } from '../formula/expression.ts';
import { parseFormula } from '../formula/parse.ts';
import { isUnbounded, type Law } from '../points/laws.ts';
import { partsOf, varies } from './dependence.ts';
import { VOCABULARY } from './integrand.ts';

/** The costliest comes first. */
const KINDS = ['jump', 'unbounded', 'kink'] as const;
export type Roughness = (typeof KINDS)[number];

const FUNCTIONS: Record<Roughness, string[]> = {
  jump: ['floor', 'ceil', 'round', 'sign'],
  unbounded: ['norminv', 'erfinv'],
  kink: ['abs', 'min', 'max'],
};

function has(kind: Roughness, node: Expression): boolean {
  if (!varies(node)) return false;
  if (kind === 'jump' && isComparison(node)) return true;
  if ((node.kind === 'unary' || node.kind === 'binary') && FUNCTIONS[kind].includes(node.name)) return true;
  return operandsOf(node).some((operand) => has(kind, operand));
}

export function roughnessOf(formula: string, laws: readonly Law[]): Roughness[] {
  const parts = partsOf(parseFormula(formula, VOCABULARY).expression);
  return KINDS.filter(
    (kind) => (kind === 'unbounded' && laws.some(isUnbounded)) || parts.some((part) => has(kind, part)),
  );
}
