// Everything that the page computes. Each job takes one plain request, so that its result can be cached by it.
import type { Field } from '../../src/algebra/logarithms.ts';
import { candidateModuli } from '../../src/algebra/modulus.ts';
import { evaluateNet } from '../../src/criterion/evaluate.ts';
import type { WorkOptions } from '../../src/criterion/memory.ts';
import { pairTable, pairTerms } from '../../src/criterion/pair-terms.ts';
import { sufficientM, theoremBound } from '../../src/criterion/theorem.ts';
import type { ReadOptions } from '../../src/formats/format.ts';
import type { ExportFormat, Format, PointFormat } from '../../src/formats/table.ts';
import type { FitRequest } from '../../src/integration/fit-weights.ts';
import type { Experiment } from '../../src/integration/integrate.ts';
import { seedKey } from '../../src/points/hash.ts';
import { latticeNet, type Lattice } from '../../src/nets/lattice.ts';
import { project, type DigitalNet, type Sizes } from '../../src/nets/net.ts';
import type { Order } from '../../src/points/order.ts';
import { netPoints, randomPoints, type PointSet } from '../../src/points/points.ts';
import type { Randomization } from '../../src/points/randomize.ts';
import { selectNet, type Selection } from '../../src/nets/select.ts';
import { buildStandardNet, type StandardNetName } from '../../src/nets/standard.ts';
import {
  basicCellErrors,
  pointsInStretch,
  WHOLE_INTERVAL,
  type Stretch,
} from '../../src/geometry/cell-errors.ts';
import { lightestDependence, smallestDependence } from '../../src/geometry/dependence.ts';
import { pointsInRegion, type FixedDigit } from '../../src/geometry/regions.ts';
import {
  higherOrderTValue,
  leadingRows,
  mostHiddenTriple,
  tripleTValues,
  tValue,
} from '../../src/geometry/t-value.ts';
import { searchModulus } from '../../src/search/construct.ts';
import { korobovLattice, randomLattice } from '../../src/search/simple-vectors.ts';
import { candidateBounds, omega, timeSearch, walk, type TimedMethod } from '../../src/search/walkthrough.ts';
import type { Tailoring } from '../../src/search/tailored/tailor.ts';
import type { Settings } from '../../src/settings.ts';
import type { NetSource } from '../../src/api/source.ts';
import type { Question, Subject } from './estimate-jobs.ts';
import type { ToleranceRequest } from './tolerance-job.ts';

/** A net, or as many independent random points as a net of these sizes has. */
export type Points = DigitalNet | Sizes;

/** Some coordinates, from 0: of the points, or of their components before interlacing. */
export interface View<Net> {
  net: Net;
  coordinates: number[];
  components: boolean;
}

interface Judging {
  net: DigitalNet;
  settings: Settings;
}

/** One coordinate, from 0. */
interface Line {
  net: DigitalNet;
  coordinate: number;
}

function pointSet(net: Points, randomize: Randomization): PointSet {
  return 'entries' in net ? netPoints(net, randomize) : randomPoints(net.s, net.base ** net.m);
}

function staged<Net extends Points>({ net, components }: View<Net>): Net {
  return components ? { ...net, s: net.s * net.d, d: 1 } : net;
}

const projected = (view: View<DigitalNet>): DigitalNet => project(staged(view), view.coordinates);

function sampled(points: PointSet, j: number, seed: number): Float64Array {
  const values = new Float64Array(points.size);
  points.sampler(j, seedKey(seed))(0, points.size, values, 0, 1);
  return values;
}

const valuesOn = ({ net, coordinate }: Line): Float64Array => sampled(netPoints(net, 'none'), coordinate, 0);

export const jobs = {
  moduli: ({ settings }: { settings: Settings }) => candidateModuli(settings),
  search: ({ settings, modulus }: { settings: Settings; modulus: number }, work: WorkOptions) =>
    searchModulus(settings, modulus, work),
  lattice: (lattice: Lattice) => latticeNet(lattice),
  standard: ({ name, net }: { name: StandardNetName; net: Sizes }) => buildStandardNet(name, net),
  korobov: ({ settings }: { settings: Settings }, work: WorkOptions) => korobovLattice(settings, work),
  randomLattice: ({ settings, seed }: { settings: Settings; seed: number }) => randomLattice(settings, seed),
  select: ({ file, selection }: { file: DigitalNet; selection: Selection }) => selectNet(file, selection),
  evaluate: ({ net, settings }: Judging, work: WorkOptions) => evaluateNet(net, settings, work),
  theorem: ({ problem, ms }: { problem: Settings; ms: number[] }) =>
    ms.map((m) => theoremBound({ ...problem, m })),
  sufficientM: ({ problem, s, epsilon }: { problem: Settings; s: number; epsilon: number }) =>
    sufficientM(problem, s, epsilon),

  sample(view: View<Points> & { randomize: Randomization; seed: number }): Float64Array[] {
    const points = pointSet(staged(view), view.randomize);
    return view.coordinates.map((j) => sampled(points, j, view.seed));
  },

  tValues(view: View<DigitalNet>): Float64Array {
    const rows = leadingRows(projected(view));
    return pairTable(rows.length, (some) =>
      tValue(
        view.net.base,
        some.map((i) => rows[i]),
      ),
    );
  },
  higherOrderTValues(view: View<DigitalNet> & { alpha: number }): Float64Array {
    const net = projected(view);
    return pairTable(net.s, (some) => higherOrderTValue(project(net, some), view.alpha));
  },
  higherOrderTValue: (view: View<DigitalNet> & { alpha: number }) =>
    higherOrderTValue(projected(view), view.alpha),
  tripleTValues: (view: View<DigitalNet>) => tripleTValues(view.net.base, leadingRows(projected(view))),
  mostHiddenTriple: (view: View<DigitalNet>) => mostHiddenTriple(view.net.base, leadingRows(projected(view))),

  region: (view: View<DigitalNet> & { fixed: FixedDigit[] }) => pointsInRegion(projected(view), view.fixed),
  lightestUnfair: (view: View<DigitalNet> & { alpha: number }) =>
    lightestDependence(projected(view), view.alpha).places,
  largestUnfair: (view: View<DigitalNet> & { digits: number }) =>
    smallestDependence(projected(view), view.digits),

  cells(line: Line & { stretch: Stretch }): ReturnType<typeof pointsInStretch> & { basic: Float64Array[] } {
    const x = valuesOn(line);
    return { ...pointsInStretch(x, line.stretch), basic: basicCellErrors(x, line.stretch) };
  },
  wholeErrors: (line: Line) => basicCellErrors(valuesOn(line), WHOLE_INTERVAL),

  pairTerms: ({ net, settings, coordinates }: Judging & { coordinates: number[] }) =>
    pairTerms(net, settings, coordinates),

  // The first screen needs none of the code that these load.
  tailor: async (request: Tailoring, work: WorkOptions) =>
    (await import('../../src/search/tailored/tailor.ts')).tailorNet(request, work).net,
  integrate: async (
    { net, randomize, ...experiment }: Experiment & { net: Points; randomize: Randomization },
    work: WorkOptions,
  ) =>
    (await import('../../src/integration/integrate.ts')).integratePoints(
      pointSet(net, randomize),
      experiment,
      work.onProgress,
    ),
  tolerance: async (request: ToleranceRequest, work: WorkOptions) =>
    (await import('./tolerance-job.ts')).growToTolerance(request, work),
  estimate: async (question: Question, work: WorkOptions) =>
    (await import('./estimate-jobs.ts')).answer(question, work),
  heat: async (request: Subject & { k: number }) => (await import('./estimate-jobs.ts')).heat(request),
  fitWeights: async (request: FitRequest, work: WorkOptions) =>
    (await import('../../src/integration/fit-weights.ts')).fitProductWeights(request, work.onProgress),

  walk: ({ settings, picks }: { settings: Settings; picks: Record<number, number> }) => walk(settings, picks),
  candidates: ({ settings, prefix }: { settings: Settings; prefix: number[] }) =>
    candidateBounds(settings, prefix),
  omega: ({ field, order }: { field: Field; order: 'natural' | 'generator' }) => omega(field, order),
  /** `round` only tells one measurement from another. */
  time: ({ settings, method }: { settings: Settings; method: TimedMethod; round: number }) =>
    timeSearch(settings, method),

  read: async ({ data, ...options }: ReadOptions & { data: Uint8Array }) =>
    (await import('../../src/api/read.ts')).readNetOrCloud(data, options),
  write: async ({ source, format }: { source: NetSource; format: Format }, work: WorkOptions) =>
    (await import('./file-jobs.ts')).netFile(source, format, work),
  usage: async ({ source, format }: { source: NetSource; format: ExportFormat }) =>
    (await import('./file-jobs.ts')).exportUsage(source, format),
  pointsFile: async ({ source, format, order }: { source: NetSource; format: PointFormat; order: Order }) =>
    (await import('./file-jobs.ts')).pointsFile(source, format, order),
};

export type JobName = keyof typeof jobs;
export type Request<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type Result<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
