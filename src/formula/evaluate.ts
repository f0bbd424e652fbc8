import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import type { Expression } from './expression.ts';
import {
  BINARY_FUNCTIONS,
  UNARY_FUNCTIONS,
  vectorEntry,
  type BinaryFunction,
  type UnaryFunction,
} from './functions.ts';

/** Past every order that a weight can have. Larger factorials count as infinite. */
const MAX_FACTORIAL = 400_000;
const factorials = [wide.ONE];

function factorial(x: Wide): Wide {
  const n = wide.toNumber(x);
  if (!Number.isInteger(n) || n < 0) return wide.of(NaN);
  if (n > MAX_FACTORIAL) return wide.of(Infinity);
  for (let k = factorials.length; k <= n; k++) factorials.push(wide.multiply(factorials[k - 1], wide.of(k)));
  return factorials[n];
}

const ln = (x: Wide): Wide => wide.of(wide.log2(x) * Math.LN2);
const subtract = (x: Wide, y: Wide): Wide => wide.add(x, wide.negate(y));

/** The functions whose argument or value can leave the range of a double. */
const WIDE_UNARY: Partial<Record<UnaryFunction, (x: Wide) => Wide>> = {
  abs: (x) => wide.of(Math.abs(x.mantissa), x.exponent),
  sqrt: (x) => wide.of(Math.sqrt(x.mantissa * (x.exponent % 2 ? 2 : 1)), Math.floor(x.exponent / 2)),
  exp: (x) => wide.exp2(wide.toNumber(x) * Math.LOG2E),
  log: ln,
  ln,
  log2: (x) => wide.of(wide.log2(x)),
  factorial,
};

function applyBinary(name: BinaryFunction, x: Wide, y: Wide): Wide {
  switch (name) {
    case '+':
      return wide.add(x, y);
    case '-':
      return subtract(x, y);
    case '*':
      return wide.multiply(x, y);
    case '/':
      return wide.divide(x, y);
    case '^':
      return wide.power(x, wide.toNumber(y));
    case 'min':
    case 'max': {
      const difference = subtract(x, y);
      if (Number.isNaN(difference.mantissa)) return difference;
      return difference.mantissa < 0 === (name === 'min') ? x : y;
    }
    default:
      return wide.of(BINARY_FUNCTIONS[name](subtract(x, y).mantissa, 0));
  }
}

/** The value of a formula without coordinates, over the whole range that weights need. */
export function evaluateFormula(expression: Expression, variables: Record<string, number>): Wide {
  const visit = (node: Expression): Wide => {
    switch (node.kind) {
      case 'number':
        return wide.of(node.value);
      case 'variable':
        return wide.of(variables[node.name]);
      case 'unary': {
        const x = visit(node.argument);
        return WIDE_UNARY[node.name]?.(x) ?? wide.of(UNARY_FUNCTIONS[node.name](wide.toNumber(x)));
      }
      case 'binary':
        return applyBinary(node.name, visit(node.left), visit(node.right));
      case 'vector': {
        const [first, last] = [node.first, node.last].map((end) => wide.toNumber(visit(end)));
        return wide.of(vectorEntry(first, last, variables[node.index]));
      }
      default:
        throw new Error('Only an integrand has coordinates.');
    }
  };
  return visit(expression);
}
