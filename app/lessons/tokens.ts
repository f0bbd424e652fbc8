// A lesson's text has TeX between dollar signs, and new terms between asterisks.
import { findTerms, type TermName } from '../text/glossary.ts';

export interface Token {
  kind: 'text' | 'formula' | 'new';
  /** A formula has its dollar signs, and any punctuation that follows it. */
  text: string;
  /** The glossary explains it. */
  term?: TermName;
}

export function tokensOf(sentence: string): Token[] {
  return sentence.split(/(\$[^$]+\$[.,:;?)]*|\*[^*$]+\*)/).map((text, i) => {
    if (i % 2 === 0) return { kind: 'text', text };
    return text.startsWith('*') ? { kind: 'new', text: text.slice(1, -1) } : { kind: 'formula', text };
  });
}

/** The tokens of each paragraph. Each of the `known` terms is explained once, at its first mention in any of them. */
export function withReminders(paragraphs: string[], known: TermName[]): Token[][] {
  const left = new Set(known);
  const mark = (token: Token): Token[] => {
    if (token.kind === 'new') return [token];
    const pieces = findTerms(token.text).map(({ text, term }): Token => {
      const isFirst = term !== undefined && left.delete(term);
      return { kind: 'text', text, term: isFirst ? term : undefined };
    });
    return token.kind === 'text' ? pieces : [{ ...token, term: pieces[0].term }];
  };
  return paragraphs.map((paragraph) => tokensOf(paragraph).flatMap(mark));
}
