import { plainNotation } from '../algebra/notation.ts';
import { InputError, quote } from '../errors.ts';

export interface Token {
  kind: 'number' | 'name' | 'symbol' | 'end';
  text: string;
}

const TOKEN = /\s*(?:((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|([a-z_]\w*)|(<=|>=|[-+*/^!<>,()[\]{}])|(\S))/giuy;

const SPELLED_OUT: Record<string, string> = { ν: ' nu ', π: ' pi ', α: ' alpha ', '≤': '<=', '≥': '>=' };

export function tokenize(formula: string): Token[] {
  const plain = plainNotation(formula)
    .replace(/[νπα≤≥]/g, (symbol) => SPELLED_OUT[symbol])
    .replace(/\\(?:left|right)\b|\\(?=[a-z])/g, ' ');
  const tokens = [...plain.matchAll(TOKEN)].map(([, number, name, symbol, other]): Token => {
    if (other) throw new InputError(`the character ${quote(other)} has no meaning in a formula.`);
    return { kind: number ? 'number' : name ? 'name' : 'symbol', text: number ?? name ?? symbol };
  });
  return [...tokens, { kind: 'end', text: '' }];
}
