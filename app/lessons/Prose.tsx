import katex from 'katex';
import 'katex/dist/katex.min.css';
import { memo, type ReactNode } from 'react';
import { Scroller } from '../ui/DataTable.tsx';
import { Term } from '../ui/Term.tsx';
import { tokensOf, type Token } from './tokens.ts';

/** Only the lessons' own texts come through here, never a user's. */
function Formula({ source, displayMode }: { source: string; displayMode: boolean }): ReactNode {
  return <span dangerouslySetInnerHTML={{ __html: katex.renderToString(source, { displayMode }) }} />;
}

function Piece({ kind, text }: Token): ReactNode {
  if (kind === 'text') return text;
  if (kind === 'new') return <dfn>{text}</dfn>;
  // Punctuation goes inside the formula, where a line cannot break before it.
  const [, source, punctuation] = text.split('$');
  return <Formula source={`${source}\\text{${punctuation}}`} displayMode={false} />;
}

export const Tokens = memo(function Tokens({ children }: { children: Token[] }): ReactNode {
  return children.map((token, i) =>
    token.term ? (
      <Term key={i} name={token.term}>
        <Piece {...token} />
      </Term>
    ) : (
      <Piece key={i} {...token} />
    ),
  );
});

export const Sentence = memo(function Sentence({ children }: { children: string }): ReactNode {
  return <Tokens>{tokensOf(children)}</Tokens>;
});

/** A formula between double dollar signs, on a line of its own. */
export const Display = memo(function Display({ children }: { children: string }): ReactNode {
  return (
    <Scroller label="Formula" className="prose">
      <Formula source={children.slice(2, -2)} displayMode />
    </Scroller>
  );
});
