// Every term that the page explains, each in a sentence. A text is searched for them, so a label needs no marks.

export interface Entry {
  /** How it reads in markup. Mathematics has to be matched whole, from one dollar sign to the next. */
  pattern: RegExp;
  /** In markup. */
  meaning: string;
  /** The id of the lesson that teaches it. */
  lesson: number;
}

export const GLOSSARY = {
  size: {
    pattern: /Size \$m\$/,
    meaning: 'The rule has $N = 2^m$ points, or $b^m$ in another base $b$.',
    lesson: 1,
  },
  dimension: {
    pattern: /Dimension \$s\$/,
    meaning: 'The number of variables of the function to integrate, and so of coordinates of a point.',
    lesson: 1,
  },
  smoothness: {
    pattern: /Smoothness \$α\$/,
    meaning:
      'The number of derivatives that the function has in each variable: the error can fall nearly like $N^{−α}$.',
    lesson: 13,
  },
  factor: {
    pattern: /Interlacing factor \$d\$/,
    meaning:
      'The digits of $d$ numbers are woven into each coordinate, and $d = α$ gives the best rate for large $N$.',
    lesson: 4,
  },
  weights: {
    pattern: /Weights \$γ_j\$/,
    meaning:
      'How much coordinate $j$ matters, as a formula in $j$ or a list: the search serves the heavy ones best.',
    lesson: 7,
  },
  lattice: {
    pattern: /(interlaced )?(polynomial|embedded) lattice|the lattice/i,
    meaning:
      'The points that this page builds, by dividing polynomials and, if interlaced, weaving the digits.',
    lesson: 3,
  },
  sobol: {
    pattern: /(Interlaced )?Sobol’/,
    meaning:
      'The best known evenly spread points, and our yardstick: if interlaced, their digits are woven as ours are.',
    lesson: 1,
  },
  niederreiter: {
    pattern: /Niederreiter(-Xing)?/,
    meaning:
      'Well-known evenly spread points that, like those of Sobol’, are the same whatever the weights are.',
    lesson: 7,
  },
  simpleVector: {
    pattern: /(Korobov|random) vector/i,
    meaning:
      'A lattice with little or no search behind it: its polynomials are the powers of one, or are drawn at random.',
    lesson: 6,
  },
  monteCarlo: {
    pattern: /Monte Carlo|random points/i,
    meaning: 'Independent random points leave clumps and holes, so their error falls only like $1/√N$.',
    lesson: 1,
  },
  box: {
    pattern: /elementary box(es)?/i,
    meaning:
      'A piece of the square or the cube that comes from halving its sides any number of times (in base $b$, cutting them into $b$ parts).',
    lesson: 2,
  },
  orderT: {
    pattern: /\$t_[\dα]\$/,
    meaning:
      'The $t$-value of a higher order also judges the later digits, which interlacing is for: smaller is better.',
    lesson: 13,
  },
  t: {
    pattern: /\$t\$(-values?)?|\$t = \d+\$/,
    meaning:
      'Every elementary box that should hold $2^t$ points holds exactly that many, so a smaller $t$ is more even.',
    lesson: 2,
  },
  bound: {
    pattern: /\$B\$/,
    meaning:
      'A ceiling on the squared error $e^2$ (under a Walsh criterion, on the error itself), which the paper’s search makes small.',
    lesson: 9,
  },
  error: {
    pattern: /\$e(\^2)?\$/,
    meaning: '$e$ is the typical error on the worst smooth function of size 1, and $e^2$ is its square.',
    lesson: 10,
  },
  leastError: {
    pattern: /least[- ]error( rule)?/i,
    meaning:
      'The least-error rule comes from a search that goes by the error $e^2$ itself, and not by its bound $B$.',
    lesson: 10,
  },
  paper: {
    pattern: /the paper(’s)?/i,
    meaning: 'Takashi Goda’s “Fast construction of higher order digital nets”, whose search this page runs.',
    lesson: 9,
  },
  theorem: {
    pattern: /Theorem 2/,
    meaning: 'The paper’s guarantee: whatever rule its search finds, $B$ is no larger than this.',
    lesson: 6,
  },
  slope: {
    pattern: /^Slope\b/,
    meaning:
      'The best slope that theory allows for large $N$: a squared error falls with twice the power of the error.',
    lesson: 9,
  },
  unlike: {
    pattern: /not comparable/,
    meaning: 'The formula of $B$ changes with $d$ and the base, so only $e^2$ can rank nets of another $d$.',
    lesson: 10,
  },
  rate: {
    pattern: /^Rate\b/,
    meaning: 'From the row above to this one, the value fell like $N^{−r}$ with this $r$.',
    lesson: 1,
  },
  ratio: {
    pattern: /^Ratio\b/,
    meaning:
      'The other net’s value over the lattice’s, both for the present $α$ and weights: above 1, the lattice’s is smaller.',
    lesson: 10,
  },
  modulus: {
    pattern: /Modulus \$p\$/,
    meaning: 'The polynomial of degree $m$ that the points come from dividing by.',
    lesson: 3,
  },
  vector: {
    pattern: /Vector \$q\$|generating vector/,
    meaning:
      'One polynomial for each component, written as a whole number: with the modulus, it is the whole rule.',
    lesson: 3,
  },
  component: {
    pattern: /\bcomponents?\b/i,
    meaning: 'One of the $d$ numbers whose digits are woven into a coordinate.',
    lesson: 4,
  },
  cbc: {
    pattern: /\bCBC\b/,
    meaning:
      'The component-by-component search keeps the polynomials that it has, and adds the best next one.',
    lesson: 6,
  },
  fft: {
    pattern: /\bFFT\b/,
    meaning: 'The fast Fourier transform scores all $N$ candidates in about $N$ log $N$ steps.',
    lesson: 6,
  },
  shift: {
    pattern: /digital shifts?/i,
    meaning:
      'The digits of one random point are added to those of every point, without carries, which keeps them even.',
    lesson: 8,
  },
  scrambling: {
    pattern: /((Owen|linear) )?scrambl(ing|ed)/i,
    meaning:
      'Each digit is changed at random, depending on the digits before it, which keeps the points even.',
    lesson: 8,
  },
  replication: {
    pattern: /replications?/i,
    meaning: 'One independent randomization of the points: the spread of several gives the error bar.',
    lesson: 8,
  },
  interval: {
    pattern: /99% interval/,
    meaning:
      'The true mean lies this close in at least 99 of 100 runs, to judge by the spread of several randomizations.',
    lesson: 8,
  },
  tailored: {
    pattern: /tailor(ed net|ing the net)/i,
    meaning: 'A tailored net has each row of its matrices chosen on its own, for the least error.',
    lesson: 12,
  },
} satisfies Record<string, Entry>;

export type TermName = keyof typeof GLOSSARY;

export interface Piece {
  text: string;
  term?: TermName;
}

const isInMathematics = (before: string): boolean => before.split('$').length % 2 === 0;

/** A text in markup, cut so that the first mention of each term is a piece of its own. */
export function findTerms(text: string): Piece[] {
  const mentions = (Object.keys(GLOSSARY) as TermName[]).flatMap((term) => {
    const match = GLOSSARY[term].pattern.exec(text);
    if (!match || isInMathematics(text.slice(0, match.index))) return [];
    return { term, start: match.index, end: match.index + match[0].length };
  });
  const pieces: Piece[] = [];
  let done = 0;
  for (const { term, start, end } of mentions.sort((x, y) => x.start - y.start)) {
    if (start < done) continue;
    pieces.push({ text: text.slice(done, start) }, { text: text.slice(start, end), term });
    done = end;
  }
  return [...pieces, { text: text.slice(done) }].filter((piece) => piece.text !== '');
}
