import { digitCount } from '../../algebra/digits.ts';
import type { Logarithms } from '../../algebra/logarithms.ts';
import type { State } from '../../criterion/state.ts';
import { Correlator, spectraBytes } from './correlator.ts';
import { breakTie, EXACT, lowestAllowed, type Choice, type Objective } from '../objective.ts';

/** The most that r varies within a group of levels. The error of a score is about 1e-16 times this, times U. */
const GROUP_RANGE = 2 ** 24;
/** Scores this close to the winner's, relative to U, are told apart directly. */
const SCORE_ERROR = 1e-7;
/** A winner this far below U was found with too coarse a clipping, and the round is repeated. */
const RETRY_RATIO = 100;
/** With more rivals than this, one transform per level costs less than evaluating each. */
const MAX_DIRECT = 256;
/** Spectra of r are kept between components up to this many bytes. */
export const SPECTRA_CACHE_BYTES = 2 ** 26;

/** The paper's fast CBC (Section 4.2), with H clipped so that rounding error scales with the winner's f. */
export class FftSearch {
  private readonly correlator: Correlator;
  private readonly scores: Float64Array;
  private readonly cache = new Map<string, Float64Array[]>();
  private scratch: Float64Array[] | undefined;

  /** `r` has the weights of levels 1 to m, then a 0. */
  constructor(
    private readonly base: number,
    private readonly tables: Logarithms,
    private readonly r: Float64Array,
  ) {
    this.correlator = new Correlator(tables.powers.length);
    this.scores = new Float64Array(tables.powers.length);
  }

  /** The minimiser. `start` is any allowed candidate; a good one saves rounds. */
  choose(objective: Objective, choice: Choice, start: number): number {
    const { powers, logs } = this.tables;
    const f = (q: number): number => objective.score(q, Infinity, EXACT);
    let least = f(start);
    let bound;
    let winner;
    do {
      bound = least;
      this.score(choice.state, choice.tiedWith(bound), GROUP_RANGE);
      winner = lowestAllowed(choice, powers, this.scores);
      least = f(winner);
    } while (least < bound / RETRY_RATIO);

    const rivals = this.atMost(choice, choice.tiedWith(this.scores[logs[winner]] + SCORE_ERROR * bound));
    if (rivals.length === 1) return rivals[0];
    if (rivals.length <= MAX_DIRECT) return breakTie(choice, rivals, rivals.map(f));
    // Large bases have thousands of true ties. With a group for each level the scores are good to about 1e-14.
    this.score(choice.state, choice.tiedWith(least), 1);
    const scores = rivals.map((q) => this.scores[logs[q]]);
    return breakTie(choice, rivals, scores);
  }

  /** Sets scores[i] to f(g^i) where that is below 2·bound. Elsewhere it is at least 2·bound. */
  private score({ values, least, peak }: State, bound: number, range: number): void {
    const { base, r } = this;
    const { powers } = this.tables;
    const levels = r.length - 1;
    for (let first = 0, end; first < levels; first = end) {
      // Once H is small enough to need no clipping, one group takes all the levels that are left.
      end = r[first] * (base - 1) * peak <= 2 * bound * range ? levels : first + 1;
      while (end < levels && r[first] <= r[end] * range) end++;
      const clip = (2 * bound) / r[end - 1];
      this.correlator.add(this.spectra(first, end), (start, block) => {
        for (let i = 0; i < block.length; i++)
          block[i] = Math.min((base - 1) * (values[powers[start + i]] - least), clip);
      });
    }
    this.correlator.finish(this.scores);
  }

  /** The spectra of r on the levels from `first` up to `end`, in generator order. */
  private spectra(first: number, end: number): Float64Array[] {
    const { base, r, cache } = this;
    const { powers } = this.tables;
    const key = `${first}-${end}`;
    const known = cache.get(key);
    if (known) return known;
    const hasRoom = (cache.size + 1) * spectraBytes(powers.length) <= SPECTRA_CACHE_BYTES;
    const weights = r.map((weight, level) => (level >= first && level < end ? weight : 0));
    const spectra = this.correlator.spectra(
      (start, block) => {
        for (let i = 0; i < block.length; i++) block[i] = weights[digitCount(base, powers[start + i]) - 1];
      },
      hasRoom ? undefined : this.scratch,
    );
    if (hasRoom) cache.set(key, spectra);
    else this.scratch = spectra;
    return spectra;
  }

  private atMost(choice: Choice, limit: number): number[] {
    const { powers } = this.tables;
    const found: number[] = [];
    for (let i = 0; i < powers.length; i++) {
      if (this.scores[i] <= limit && choice.isAllowed(powers[i])) found.push(powers[i]);
    }
    return found;
  }
}
