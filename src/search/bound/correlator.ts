import FFT from 'fft.js';

/** Fills `block` with a sequence's terms from `start` on. */
export type Sequence = (start: number, block: Float64Array) => void;

/** fft.js slows down and its plan grows large past this block length, so longer sequences are cut up. */
const PREFERRED_BLOCK = 2 ** 18;
/** The products between blocks cost their number squared. */
const MAX_BLOCKS = 16;

function blockLength(length: number): number {
  const padded = Math.max(4, 2 ** (32 - Math.clz32(length - 1)));
  return Math.min(padded, Math.max(PREFERRED_BLOCK, padded / MAX_BLOCKS));
}

/** The bytes of one `spectra`. */
export function spectraBytes(length: number): number {
  return 16 * blockLength(length) * Math.ceil(length / blockLength(length));
}

/** The bytes that a correlator holds: its sums, and the plan and buffers of a transform. */
export function correlatorBytes(length: number): number {
  return 2 * spectraBytes(length) + 128 * blockLength(length);
}

/** Sums of cyclic correlations Σ_t a[t]·h[(i + t) mod n], for any length n, on zero-padded transforms. */
export class Correlator {
  private readonly block: number;
  private readonly blocks: number;
  private readonly fft: FFT;
  private readonly input: Float64Array;
  private readonly output: Float64Array;
  /** Half spectra by lag, in blocks, from 1 − blocks to blocks − 1. */
  private readonly sums: Float64Array[];

  constructor(private readonly length: number) {
    this.block = blockLength(length);
    this.blocks = Math.ceil(length / this.block);
    this.fft = new FFT(2 * this.block);
    this.input = new Float64Array(2 * this.block);
    this.output = new Float64Array(4 * this.block);
    this.sums = Array.from({ length: 2 * this.blocks - 1 }, () => new Float64Array(2 * this.block + 2));
  }

  /** The half spectrum of one block, valid until the next transform. */
  private transform(sequence: Sequence, index: number): Float64Array {
    const start = index * this.block;
    sequence(start, this.input.fill(0).subarray(0, Math.min(this.block, this.length - start)));
    this.fft.realTransform(this.output, this.input);
    return this.output.subarray(0, 2 * this.block + 2);
  }

  /** The spectra of a's blocks, for `add`. They are written over `reused`, if given. */
  spectra(a: Sequence, reused?: Float64Array[]): Float64Array[] {
    return Array.from({ length: this.blocks }, (_, t) => {
      const spectrum = reused?.[t] ?? new Float64Array(2 * this.block + 2);
      spectrum.set(this.transform(a, t));
      return spectrum;
    });
  }

  add(aSpectra: Float64Array[], h: Sequence): void {
    for (let u = 0; u < this.blocks; u++) {
      const x = this.transform(h, u);
      aSpectra.forEach((a, t) => addProduct(this.sums[u - t + this.blocks - 1], a, x));
    }
  }

  /** Writes the sum of what was added to `out`, and starts afresh. */
  finish(out: Float64Array): void {
    const { block, input, output, length } = this;
    const size = 2 * block;
    out.fill(0);
    this.sums.forEach((sum, index) => {
      // The inverse by way of the Hartley transform, which is real and so takes half the time.
      for (let k = 0; k <= block; k++) {
        input[(size - k) & (size - 1)] = sum[2 * k] + sum[2 * k + 1];
        input[k] = sum[2 * k] - sum[2 * k + 1];
      }
      sum.fill(0);
      this.fft.realTransform(output, input);
      const lag = (index + 1 - this.blocks) * block;
      for (
        let offset = Math.max(1 - block, 1 - length - lag);
        offset < Math.min(block, length - lag);
        offset++
      ) {
        const value =
          offset < 0
            ? output[-2 * offset] + output[1 - 2 * offset]
            : output[2 * offset] - output[2 * offset + 1];
        out[lag + offset < 0 ? lag + offset + length : lag + offset] += value / size;
      }
    });
  }
}

/** sum += conj(a)·x. */
function addProduct(sum: Float64Array, a: Float64Array, x: Float64Array): void {
  for (let i = 0; i < sum.length; i += 2) {
    sum[i] += a[i] * x[i] + a[i + 1] * x[i + 1];
    sum[i + 1] += a[i] * x[i + 1] - a[i + 1] * x[i];
  }
}
