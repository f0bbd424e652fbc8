// The paper's fast CBC (Section 4.2) written plainly on fft.js, for base 2 and weights j^-2: one real forward and
// one inverse transform for each component, in the point domain. It is here to be measured against.
import FFT from 'fft.js';
import { logarithms } from '../src/algebra/logarithms.ts';
import * as wide from '../src/algebra/wide.ts';
import { defineCriterion } from '../src/criterion/criteria.ts';

const ALPHA = 2;
const D = 2;

export function baselineSearch(m: number, s: number, modulus: number): { vector: number[]; bound: number } {
  const { powers } = logarithms({ base: 2, m, modulus });
  const factor = wide.toNumber(
    defineCriterion({ base: 2, alpha: ALPHA, d: D, criterion: 'sobolev' }).coordinateFactor,
  );
  const n = powers.length;
  const size = 2 ** (m + 1);
  const chiOf = (power: number): number => (1 - power * 15) / (2 ** ALPHA * 14);
  const byDegree = Array.from({ length: m }, (_, degree) => chiOf(8 ** (degree - m)));
  const chi = Float64Array.from(powers, (power) => byDegree[31 - Math.clz32(power)]);

  const fft = new FFT(size);
  const input = new Float64Array(size);
  const omega = new Float64Array(2 * size);
  const spectrum = new Float64Array(2 * size);
  const output = new Float64Array(2 * size);
  input.set(chi);
  input.set(chi, n);
  fft.realTransform(omega, input);
  input.fill(0);

  // η⁽¹⁾ and η⁽²⁾ at the points g^k, and at point 0 in the last place.
  const outer = new Float64Array(n + 1).fill(1);
  const inner = new Float64Array(n + 1).fill(1);
  const vector: number[] = [];
  for (let r = 0; r < D * s; r++) {
    let best = 0;
    if (r > 0) {
      for (let k = 0; k < n; k++) input[k] = outer[k] * inner[k];
      fft.realTransform(spectrum, input);
      for (let k = 0; k <= size; k += 2) {
        const re = spectrum[k] * omega[k] + spectrum[k + 1] * omega[k + 1];
        spectrum[k + 1] = spectrum[k] * omega[k + 1] - spectrum[k + 1] * omega[k];
        spectrum[k] = re;
      }
      fft.completeSpectrum(spectrum);
      fft.inverseTransform(output, spectrum);
      for (let i = 1; i < n; i++) if (output[2 * i] < output[2 * best]) best = i;
    }
    vector.push(powers[best]);
    for (let k = 0; k < n; k++) inner[k] *= 1 + chi[k + best < n ? k + best : k + best - n];
    inner[n] *= 1 + chiOf(0);
    if (r % D < D - 1) continue;
    const weight = factor / ((r + 1) / D) ** 2;
    for (let k = 0; k <= n; k++) outer[k] *= 1 - weight + weight * inner[k];
    inner.fill(1);
  }
  return { vector, bound: outer.reduce((sum, value) => sum + value) / (n + 1) - 1 };
}
