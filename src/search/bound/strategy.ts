import { logarithms, monicCount, type Field, type Logarithms } from '../../algebra/logarithms.ts';
import type { Bound } from '../../criterion/bound/bound.ts';
import type { Problem } from '../../criterion/problem.ts';
import type { Method, Minimiser, Strategy } from '../strategy.ts';
import { BinaryObjective } from './binary-objective.ts';
import { correlatorBytes, spectraBytes } from './correlator.ts';
import { FftSearch, SPECTRA_CACHE_BYTES } from './fft-search.ts';
import { LogarithmObjective } from './logarithm-objective.ts';
import { perfectSecondComponent } from './second-component.ts';

const PRUNING_BUDGET = 160;

/** Pruning, with the paper's FFT behind it. */
export function boundStrategy(bound: Bound): Strategy {
  return {
    createMinimiser: (field, method) => createMinimiser(bound, field, method),
    bytes,
    objectiveBytes: () => 0,
    // A plain search is so quick that more would take over five times as long.
    beamPasses: 1.5,
  };
}

function createMinimiser(bound: Bound, field: Field, method: Method): Minimiser {
  let tables: Logarithms | undefined;
  let fft: FftSearch | undefined;
  const getTables = (): Logarithms => (tables ??= logarithms(field));
  const objective =
    field.base === 2 ? new BinaryObjective(bound, field) : new LogarithmObjective(bound, field, getTables());
  return {
    objective,
    pruningBudget: () => (method === 'fft' ? 0 : PRUNING_BUDGET),
    fallback(choice, start) {
      fft ??= new FftSearch(field.base, getTables(), objective.r);
      return fft.choose(objective, choice, start);
    },
    secondComponent: () => (method === 'fft' ? undefined : perfectSecondComponent(field)),
  };
}

/** It counts the FFT, which any search may fall back on. */
function bytes({ criterion: { base }, m, size }: Problem): number {
  const candidates = monicCount({ base, m });
  const tables = (base === 2 ? 12 : 20) * candidates + (8 * size) / base;
  const spectra = spectraBytes(candidates);
  const cache = Math.min(SPECTRA_CACHE_BYTES, 4 * m * spectra);
  return tables + correlatorBytes(candidates) + spectra + cache;
}
