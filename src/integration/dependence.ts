// What the value of a part of a formula depends on.
import { operandsOf, type Definition, type Expression } from '../formula/expression.ts';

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

/** The variables that it reads, and does not bind itself. */
export function freeVariables(node: Expression): string[] {
  if (node.kind === 'variable') return [node.name];
  if (node.kind === 'fold') {
    const inBody = freeVariables(node.body).filter((name) => name !== node.index);
    return [...freeVariables(node.first), ...freeVariables(node.last), ...inBody];
  }
  const inOperands = operandsOf(node).flatMap(freeVariables);
  return node.kind === 'vector' ? [node.index, ...inOperands] : inOperands;
}

/** Whether it uses a comparison as a number, outside the named values that it refers to. */
export function hasIndicator(node: Expression): boolean {
  if (node.kind === 'conditional') return [node.then, node.otherwise].some(hasIndicator);
  return (node.kind === 'binary' && /[<>=]/.test(node.name)) || operandsOf(node).some(hasIndicator);
}

/** The named values that it uses, directly or through others. */
export function usedDefinitions(node: Expression, used = new Set<Definition>()): Set<Definition> {
  if (node.kind === 'reference' && !used.has(node.definition)) {
    usedDefinitions(node.definition.body, used.add(node.definition));
  }
  for (const operand of operandsOf(node)) usedDefinitions(operand, used);
  return used;
}
