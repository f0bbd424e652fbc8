import katex from 'katex';
import 'katex/dist/katex.min.css';
import { memo, type ReactNode } from 'react';
import { Scroller } from '../ui/DataTable.tsx';

/** Only the lessons' own texts come through here, never a user's. */
function Formula({ source, displayMode }: { source: string; displayMode: boolean }): ReactNode {
  return <span dangerouslySetInnerHTML={{ __html: katex.renderToString(source, { displayMode }) }} />;
}

/** A sentence with TeX between dollar signs, and new terms between asterisks. */
export const Sentence = memo(function Sentence({ children }: { children: string }): ReactNode {
  return children.split(/(\$[^$]+\$[.,:;?)]*|\*[^*$]+\*)/).map((part, i) => {
    if (i % 2 === 0) return part;
    if (part.startsWith('*')) return <dfn key={i}>{part.slice(1, -1)}</dfn>;
    // Punctuation goes inside the formula, where a line cannot break before it.
    const [, source, punctuation] = part.split('$');
    return <Formula key={i} source={`${source}\\text{${punctuation}}`} displayMode={false} />;
  });
});

export const Paragraph = memo(function Paragraph({ children: text }: { children: string }): ReactNode {
  return text.startsWith('$$') ? (
    <Scroller label="Formula" className="prose">
      <Formula source={text.slice(2, -2)} displayMode />
    </Scroller>
  ) : (
    <p className="prose">
      <Sentence>{text}</Sentence>
    </p>
  );
});
