import { remembered } from '../algebra/remembered.ts';
import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import { grouped, InputError } from '../errors.ts';
import type { Definition, Expression, Fold } from './expression.ts';
import {
  BINARY_FUNCTIONS,
  checkRange,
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

/** The most operations within sums, products and named values, over all the terms of a sequence: about a second. */
const MAX_STEPS = 5_000_000;

type Variables = Record<string, number>;

/** A function for the values of a formula without coordinates, over the whole range that weights need. */
export function formulaEvaluator({ expression }: { expression: Expression }): (variables: Variables) => Wide {
  let steps = 0;
  return (globals) => {
    const known = new Map<string, Wide>();

    function visit(node: Expression, variables: Variables): Wide {
      if (variables !== globals && ++steps > MAX_STEPS) {
        throw new InputError(`its sums and products take more than ${grouped(MAX_STEPS)} operations.`);
      }
      const plain = (operand: Expression): number => wide.toNumber(visit(operand, variables));
      switch (node.kind) {
        case 'number':
          return wide.of(node.value);
        case 'variable':
          return wide.of(variables[node.name]);
        case 'unary': {
          const x = visit(node.argument, variables);
          return WIDE_UNARY[node.name]?.(x) ?? wide.of(UNARY_FUNCTIONS[node.name](wide.toNumber(x)));
        }
        case 'binary':
          return applyBinary(node.name, visit(node.left, variables), visit(node.right, variables));
        case 'checked': {
          const x = visit(node.argument, variables);
          node.check(wide.toNumber(x));
          return x;
        }
        case 'vector':
          return wide.of(vectorEntry(plain(node.first), plain(node.last), variables[node.index]));
        case 'fold':
          return fold(node, plain(node.first), plain(node.last), variables);
        case 'conditional': {
          const condition = visit(node.condition, variables);
          if (Number.isNaN(condition.mantissa)) return condition;
          return visit(condition.mantissa === 0 ? node.otherwise : node.then, variables);
        }
        case 'reference':
          return lookUp(node.definition, node.argument ? plain(node.argument) : 0);
        case 'coordinate':
          throw new Error('Only an integrand has coordinates.');
      }
    }

    function fold({ name, index, body }: Fold, first: number, last: number, outer: Variables): Wide {
      checkRange(index, first, last);
      const variables = { ...outer };
      let result = name === '+' ? wide.ZERO : wide.ONE;
      for (let i = first; i <= last; i++) {
        variables[index] = i;
        result = applyBinary(name, result, visit(body, variables));
      }
      return result;
    }

    function lookUp({ name, index, body }: Definition, argument: number): Wide {
      const variables = index ? { ...globals, [index]: argument } : globals;
      return remembered(known, `${name} ${argument}`, () => visit(body, variables));
    }

    return visit(expression, globals);
  };
}
