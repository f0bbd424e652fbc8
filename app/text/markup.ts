// Labels are plain text with simple mathematics between dollar signs: "Weight $γ_j$", "$N^{−2μ}$". One label
// serves the page, the plots, CSV and LaTeX, and the first screen needs no typesetting library.

export interface Run {
  text: string;
  isMath: boolean;
  isVariable: boolean;
  script?: 'sub' | 'sup';
}

const ESCAPED_DOLLAR = '\ue000';

/** A user's text, made safe to put in a label. */
export function literal(text: string): string {
  return text.replaceAll('$', ESCAPED_DOLLAR);
}

function mathRuns(math: string): Run[] {
  return [...math.matchAll(/([_^])(?:\{([^}]*)\}|(.))|([^_^]+)/gu)].flatMap(
    ([, mark, group, single, plain]) => {
      const script = mark ? (mark === '_' ? 'sub' : 'sup') : undefined;
      const parts = (plain ?? group ?? single).split(/([A-Za-zα-ω]+)/);
      return parts.map((text, i): Run => ({ text, isMath: true, isVariable: i % 2 === 1, script }));
    },
  );
}

export function parseMarkup(label: string): Run[] {
  return label
    .split('$')
    .flatMap((part, i) =>
      i % 2
        ? mathRuns(part)
        : { text: part.replaceAll(ESCAPED_DOLLAR, '$'), isMath: false, isVariable: false },
    )
    .filter(({ text }) => text !== '');
}

export function toPlainText(label: string): string {
  return parseMarkup(label)
    .map(({ text, script }, i, runs) =>
      script === 'sup' && runs[i - 1]?.script !== 'sup' ? `^${text}` : text,
    )
    .join('');
}

/** XML has no way to write most control characters. */
export function escapeXml(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
}

const VARIABLE_STYLE = 'font-family:KaTeX_Math,Times,serif;font-style:italic;font-size:112%';

/** Plotly reads its labels as HTML. */
export function toPlotlyHtml(label: string): string {
  const runs = parseMarkup(label);
  return runs
    .map(({ text, isVariable, script }, i) => {
      const escaped = text.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);
      const open = script && runs[i - 1]?.script !== script ? `<${script}>` : '';
      const close = script && runs[i + 1]?.script !== script ? `</${script}>` : '';
      const styled = isVariable ? `<span style="${VARIABLE_STYLE}">${escaped}</span>` : escaped;
      return open + styled + close;
    })
    .join('');
}

const LATEX_SYMBOLS: Record<string, string> = {
  α: 'alpha',
  β: 'beta',
  γ: 'gamma',
  ε: 'varepsilon',
  λ: 'lambda',
  μ: 'mu',
  ν: 'nu',
  Γ: 'Gamma',
  Ω: 'Omega',
  π: 'pi',
  '≥': 'ge',
  '≠': 'ne',
  '×': 'times',
  '·': 'cdot',
  '≤': 'le',
  '÷': 'div',
  '\\': 'backslash',
  '<': '<',
  '>': '>',
  '|': '|',
};
const LATEX_TEXT: Record<string, string> = {
  '−': '-',
  '’': "'",
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '\n': ' ',
  '"': '\\texttt{"}',
  '…': '\\dots{}',
};

export function toLatex(label: string): string {
  const escape = (text: string): string =>
    text.replace(/./gsu, (c) => {
      const symbol = LATEX_SYMBOLS[c];
      if (symbol) return `\\ensuremath{${symbol === c ? c : `\\${symbol}`}}`;
      return LATEX_TEXT[c] ?? ('#$%&_{}'.includes(c) ? `\\${c}` : c);
    });
  const math = (text: string): string =>
    text.replace(/[^ -~]/g, (c) => (LATEX_SYMBOLS[c] ? `\\${LATEX_SYMBOLS[c]} ` : (LATEX_TEXT[c] ?? c)));
  return label
    .split('$')
    .map((part, i) => (i % 2 ? `$${math(part)}$` : escape(part.replaceAll(ESCAPED_DOLLAR, '$'))))
    .join('');
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);
