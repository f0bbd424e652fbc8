// Compiles a formula to a tree of loops over typed arrays. No text becomes code.
import { InputError } from '../errors.ts';
import {
  freeVariables,
  type Conditional,
  type Definition,
  type Expression,
  type Fold,
} from '../formula/expression.ts';
import { checkRange, UNARY_FUNCTIONS, vectorEntry } from '../formula/functions.ts';
import { applyBinary, BLOCK, lengthOf, select, type Block, type Values } from './block.ts';
import { varies } from './dependence.ts';
import { Meter, nanosecondsOf } from './meter.ts';

/** The result is valid until the node's next call. What a node keeps is valid for the same `block` object. */
type Node = (block: Block) => Values;

/** Where the present value of each variable in scope is. */
type Variables = ReadonlyMap<string, Float64Array>;

/** How many named values are kept for a block, which is at most 128 MiB. Any more are computed when they are used. */
const MAX_KEPT = 2 ** 15;

const valuesFor = (node: Expression): Values => new Float64Array(varies(node) ? BLOCK : 1);

export function noCoordinate(i: number, s: number): string {
  if (i === 0) return 'there is no x[0]. A formula counts from x[1].';
  return `there is no x[${Number.isFinite(i) ? i : '?'}]. The coordinates are x[1] to x[${s}].`;
}

/** No index depends on the point, so it is left to the first run to see whether one passes s. */
export class Compiler {
  readonly meter = new Meter();
  /** The most entries that a vector such as 1:10 has had. Only the first s are ever used. */
  longestVector = 0;
  private readonly globals: Variables;
  private readonly definitions = new Map<Definition, (block: Block, argument: number) => Values>();
  private kept = 0;

  constructor(private readonly s: number) {
    this.globals = new Map([['s', Float64Array.of(s)]]);
  }

  compile(node: Expression, variables = this.globals): Node {
    const { meter } = this;
    const out = valuesFor(node);
    switch (node.kind) {
      case 'number':
        out.fill(node.value);
        return () => out;
      case 'variable': {
        const value = variables.get(node.name)!;
        return () => value;
      }
      case 'vector': {
        const firstOf = this.scalar(node.first, variables, 'a vector');
        const lastOf = this.scalar(node.last, variables, 'a vector');
        const place = variables.get(node.index)!;
        return (block) => {
          const first = firstOf(block);
          const last = lastOf(block);
          this.longestVector = Math.max(this.longestVector, Math.floor(last - first) + 1);
          return out.fill(vectorEntry(first, last, place[0]));
        };
      }
      case 'coordinate': {
        const index = this.scalar(node.index, variables, 'the index of x');
        return (block) => {
          const i = index(block);
          if (!Number.isInteger(i) || i < 1) throw new InputError(noCoordinate(i, this.s));
          return block.column(i - 1);
        };
      }
      case 'unary': {
        const f = UNARY_FUNCTIONS[node.name];
        const argument = this.compile(node.argument, variables);
        const cost = varies(node) ? nanosecondsOf(node.name) : 0;
        return (block) => {
          const x = argument(block);
          meter.count(cost);
          for (let i = 0, length = lengthOf(out, block.count); i < length; i++) out[i] = f(x[i]);
          return out;
        };
      }
      case 'binary': {
        const left = this.compile(node.left, variables);
        const right = this.compile(node.right, variables);
        const isSquare = node.name === '^' && node.right.kind === 'number' && node.right.value === 2;
        const cost = varies(node) ? nanosecondsOf(isSquare ? '*' : node.name) : 0;
        return (block) => {
          meter.count(cost);
          return applyBinary(node.name, left(block), right(block), out, block.count);
        };
      }
      case 'checked': {
        const argument = this.compile(node.argument, variables);
        if (varies(node)) return argument;
        return (block) => {
          const value = argument(block);
          node.check(value[0]);
          return value;
        };
      }
      case 'fold':
        return this.fold(node, variables, out);
      case 'conditional':
        return this.conditional(node, variables, out);
      case 'reference': {
        const { definition, argument } = node;
        const lookUp = this.definitions.get(definition) ?? this.define(definition);
        const index = argument && this.scalar(argument, variables, `the index of ${definition.name}`);
        const cost = varies(node) ? nanosecondsOf('+') / 4 : 0;
        // A copy, since a value that is not kept is overwritten at the name's next use.
        return (block) => {
          meter.count(cost);
          out.set(lookUp(block, index ? index(block) : 0));
          return out;
        };
      }
    }
  }

  private scalar(node: Expression, variables: Variables, what: string): (block: Block) => number {
    if (varies(node)) throw new InputError(`${what} cannot depend on x.`);
    const compiled = this.compile(node, variables);
    return (block) => compiled(block)[0];
  }

  /** A condition that is the same at every point skips the other branch, so if(j > 1, x[j − 1], 0) asks for no x[0]. */
  private conditional(node: Conditional, variables: Variables, out: Values): Node {
    const conditionOf = this.compile(node.condition, variables);
    const then = this.compile(node.then, variables);
    const otherwise = this.compile(node.otherwise, variables);
    const isFixed = !varies(node.condition);
    const cost = varies(node) ? nanosecondsOf('<') : 0;
    return (block) => {
      this.meter.count(cost);
      const condition = conditionOf(block);
      if (!isFixed) return select(condition, then(block), otherwise(block), out, block.count);
      const taken = condition[0] === 0 ? otherwise(block) : then(block);
      return select(condition, taken, taken, out, block.count);
    };
  }

  /**
   * While its terms stay the same, a fold goes on from where it stopped. So a sum within another is computed once
   * if it does not use the outer index, and all of its partial sums cost no more.
   */
  private fold(node: Fold, variables: Variables, out: Values): Node {
    const firstOf = this.scalar(node.first, variables, 'a range');
    const lastOf = this.scalar(node.last, variables, 'a range');
    const index = new Float64Array(1);
    const body = this.compile(node.body, new Map(variables).set(node.index, index));
    const outerNames = new Set(freeVariables(node.body).filter((name) => name !== node.index));
    const outer = [...outerNames].map((name) => variables.get(name)!);
    const cost = varies(node) ? nanosecondsOf(node.name) : 0;
    let state: { block: Block; outer: number[]; first: number; next: number } | undefined;
    return (block) => {
      const first = firstOf(block);
      const last = lastOf(block);
      checkRange(node.index, first, last);
      const goesOn =
        state?.block === block &&
        state.first === first &&
        state.next <= last + 1 &&
        state.outer.every((value, i) => Object.is(value, outer[i][0]));
      if (!state || !goesOn) {
        state = { block, outer: outer.map(([value]) => value), first, next: first };
        out.fill(node.name === '+' ? 0 : 1);
      }
      this.meter.expect(last - state.next);
      for (; state.next <= last; state.next++) {
        index[0] = state.next;
        this.meter.count(cost);
        applyBinary(node.name, out, body(block), out, block.count);
      }
      return out;
    };
  }

  /** A named value is computed once for each block and each value of its index. */
  private define(definition: Definition): (block: Block, argument: number) => Values {
    const index = new Float64Array(1);
    const variables = definition.index ? new Map(this.globals).set(definition.index, index) : this.globals;
    const body = this.compile(definition.body, variables);
    const entries = new Map<number, { values: Values; block?: Block }>();
    const lookUp = (block: Block, argument: number): Values => {
      let entry = entries.get(argument);
      if (entry?.block === block) return entry.values;
      index[0] = argument;
      const values = body(block);
      if (!entry) {
        if (this.kept === MAX_KEPT) return values;
        this.kept++;
        entry = { values: valuesFor(definition.body) };
        entries.set(argument, entry);
      }
      entry.values.set(values);
      entry.block = block;
      return entry.values;
    };
    this.definitions.set(definition, lookUp);
    return lookUp;
  }
}
