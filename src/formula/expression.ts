import type { BinaryFunction, UnaryFunction } from './functions.ts';

/** A parsed formula. */
export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'variable'; name: string }
  | { kind: 'unary'; name: UnaryFunction; argument: Expression }
  | { kind: 'binary'; name: BinaryFunction; left: Expression; right: Expression }
  /** The vector first, first + 1, …, last of MATLAB, R or NumPy, at the place that `index` has reached. */
  | { kind: 'vector'; first: Expression; last: Expression; index: string }
  | { kind: 'coordinate'; index: Expression }
  /** The argument itself. Where its value is the same at every point, `check` sees it. */
  | { kind: 'checked'; argument: Expression; check(value: number): void }
  | Fold
  | Conditional
  | { kind: 'reference'; definition: Definition; argument?: Expression };

/** A sum or product of the body, as `index` runs from `first` to `last`. */
export interface Fold {
  kind: 'fold';
  name: '+' | '*';
  index: string;
  first: Expression;
  last: Expression;
  body: Expression;
}

/** if(condition, then, otherwise). The branch that is not taken may be undefined. */
export interface Conditional {
  kind: 'conditional';
  condition: Expression;
  then: Expression;
  otherwise: Expression;
}

/** A named value, or one for each value of an index. */
export interface Definition {
  name: string;
  index?: string;
  body: Expression;
}

/** The operands of a node. The body of a definition is not among them, since many nodes may share it. */
export function operandsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'unary':
    case 'checked':
      return [node.argument];
    case 'binary':
      return [node.left, node.right];
    case 'vector':
      return [node.first, node.last];
    case 'coordinate':
      return [node.index];
    case 'fold':
      return [node.first, node.last, node.body];
    case 'conditional':
      return [node.condition, node.then, node.otherwise];
    case 'reference':
      return node.argument ? [node.argument] : [];
    default:
      return [];
  }
}

/** The variables that a node reads, and does not bind itself. */
export function freeVariables(node: Expression): string[] {
  if (node.kind === 'variable') return [node.name];
  if (node.kind === 'fold') {
    const inBody = freeVariables(node.body).filter((name) => name !== node.index);
    return [...freeVariables(node.first), ...freeVariables(node.last), ...inBody];
  }
  const inOperands = operandsOf(node).flatMap(freeVariables);
  return node.kind === 'vector' ? [node.index, ...inOperands] : inOperands;
}

export function isComparison(node: Expression): boolean {
  return node.kind === 'binary' && /[<>=]/.test(node.name);
}

export function number(value: number): Expression {
  return { kind: 'number', value };
}

export function variable(name: string): Expression {
  return { kind: 'variable', name };
}

export function unary(name: UnaryFunction, argument: Expression): Expression {
  return { kind: 'unary', name, argument };
}

export function binary(name: BinaryFunction, left: Expression, right: Expression): Expression {
  return { kind: 'binary', name, left, right };
}

export function checked(argument: Expression, check: (value: number) => void): Expression {
  return { kind: 'checked', argument, check };
}

/** A number as it is written. One too small for a double becomes a power of ten, which weights can hold. */
export function literal(text: string): Expression {
  const decimal = text.replace(/d/i, 'e');
  const [mantissa, exponent] = decimal.split(/e/i).map((part) => number(Number(part)));
  if (!exponent || Number(decimal) > 1e-300) return number(Number(decimal));
  return binary('*', mantissa, binary('^', number(10), exponent));
}
