// Level k of an embedded rule sees only the low k bits of a component, so the candidates form a tree, with one more bit
// at each level. This walks it from the lowest level up, and keeps the best branches.

/** What one level makes of a candidate: its criterion is proportional to 1 + f(q)/offset. */
export interface Judge {
  level: number;
  offset: number;
  /** A lower bound on f(q), which is close to it unless it passes `cutoff`. */
  score(q: number, cutoff: number): number;
}

interface Branch {
  q: number;
  /** Π (1 + f/offset) − 1 over the levels so far. Kept without the 1, so that tiny differences survive. */
  loss: number;
}

const byLoss = (x: Branch, y: Branch): number => (x.loss === y.loss ? x.q - y.q : x.loss - y.loss);

/** The best `width` of the candidates, which come best first, once this level has had its say. */
function keepBest(candidates: readonly Branch[], judge: Judge, width: number): Branch[] {
  let kept: Branch[] = [];
  let limit = Infinity;
  for (const { q, loss } of candidates) {
    if (loss > limit) break;
    const cutoff = limit === Infinity ? Infinity : (judge.offset * (limit - loss)) / (1 + loss);
    const f = judge.score(q, cutoff);
    if (f > cutoff) continue;
    kept.push({ q, loss: f === 0 ? loss : loss + (f / judge.offset) * (1 + loss) });
    if (kept.length >= (limit === Infinity ? width : 1.25 * width)) {
      kept = kept.sort(byLoss).slice(0, width);
      limit = kept[width - 1].loss;
    }
  }
  return kept.sort(byLoss).slice(0, width);
}

export interface Beam {
  /** One for each level, ascending. */
  judges: readonly Judge[];
  /** How many branches are kept at a level. */
  widthAt(level: number): number;
  /** Whether any whole component that may be taken has these low bits. */
  isOpen(q: number, level: number): boolean;
  /** The lowest level has no branches to go on from. It tries all of its candidates, or this many. */
  firstTries: number;
  /** Different values make it try different ones. */
  start: number;
}

/** Odd polynomials of degree below `level`, in a scattered order so that a good limit comes early. */
function firstBranches({ isOpen, firstTries, start }: Beam, level: number): Branch[] {
  const count = 2 ** (level - 1);
  const branches: Branch[] = [];
  for (let i = 0; i < count && branches.length < firstTries; i++) {
    const q = 2 * (Math.imul(start * firstTries + i, 0x9e3779b1) & (count - 1)) + 1;
    if (isOpen(q, level)) branches.push({ q, loss: 0 });
  }
  return branches;
}

function nextBranches({ isOpen }: Beam, level: number, parents: readonly Branch[]): Branch[] {
  const branches: Branch[] = [];
  for (const { q, loss } of parents) {
    for (const child of [q, q + (1 << (level - 1))])
      if (isOpen(child, level)) branches.push({ q: child, loss });
  }
  return branches;
}

/** Components by the product of the levels' criteria, the least first. */
export function searchBeam(beam: Beam): number[] {
  let branches: Branch[] | undefined;
  for (const judge of beam.judges) {
    const { level } = judge;
    const candidates = branches ? nextBranches(beam, level, branches) : firstBranches(beam, level);
    branches = keepBest(candidates, judge, beam.widthAt(level));
  }
  return (branches ?? []).map(({ q }) => q);
}
