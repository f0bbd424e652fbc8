// What the value of a part of a formula depends on.
import { isComparison, operandsOf, type Definition, type Expression } from '../formula/expression.ts';

const varying = new WeakMap<Expression, boolean>();

/** Whether it depends on the point. */
export function varies(node: Expression): boolean {
  const result =
    varying.get(node) ??
    (node.kind === 'coordinate' ||
      (node.kind === 'reference' && varies(node.definition.body)) ||
      operandsOf(node).some(varies));
  varying.set(node, result);
  return result;
}

/** Whether it uses a comparison as a number, outside the named values that it refers to. */
export function hasIndicator(node: Expression): boolean {
  if (node.kind === 'conditional') return [node.then, node.otherwise].some(hasIndicator);
  return isComparison(node) || operandsOf(node).some(hasIndicator);
}

/** The named values that it uses, directly or through others. */
export function usedDefinitions(node: Expression, used = new Set<Definition>()): Set<Definition> {
  if (node.kind === 'reference' && !used.has(node.definition)) {
    usedDefinitions(node.definition.body, used.add(node.definition));
  }
  for (const operand of operandsOf(node)) usedDefinitions(operand, used);
  return used;
}

/** A formula, and the bodies of the named values that it uses. */
export const partsOf = (node: Expression): Expression[] => [
  node,
  ...[...usedDefinitions(node)].map(({ body }) => body),
];
