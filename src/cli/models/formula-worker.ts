import { parentPort, workerData } from 'node:worker_threads';
import { compileIntegrand, valuesAt } from '../../integration/integrand.ts';

const { formula, s } = workerData as { formula: string; s: number };
const integrand = compileIntegrand(formula, s);

/** There are none where the formula fails. The main thread then finds that out for itself, and says where. */
function tryValues(points: Float64Array): Float64Array | undefined {
  try {
    return valuesAt(integrand, points);
  } catch {
    return undefined;
  }
}

parentPort?.on('message', (points: Float64Array) => parentPort?.postMessage(tryValues(points)));
parentPort?.postMessage('ready');
