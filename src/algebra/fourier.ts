import { sinAndCosOfTurn } from './elementary.ts';

/**
 * The Fourier transform over F_b^m, in place and not normalised, of an array with values[−k] = values[k]. Such an
 * array has a real transform of the same kind, and transforming twice multiplies it by its length.
 */
export function evenTransform(base: number, values: Float64Array): void {
  if (base === 2) walshHadamard(values);
  else oddBaseTransform(base, values);
}

function walshHadamard(values: Float64Array): void {
  for (let place = 1; place < values.length; place *= 2) {
    for (let start = 0; start < values.length; start += 2 * place) {
      for (let k = start; k < start + place; k++) {
        const low = values[k];
        const high = values[k + place];
        values[k] = low + high;
        values[k + place] = low - high;
      }
    }
  }
}

function oddBaseTransform(base: number, real: Float64Array): void {
  const imaginary = new Float64Array(real.length);
  const roots = Array.from({ length: base }, (_, i) => sinAndCosOfTurn(i / base));
  const realIn = new Float64Array(base);
  const imaginaryIn = new Float64Array(base);

  const transformDigit = (first: number, place: number): void => {
    for (let c = 0; c < base; c++) {
      realIn[c] = real[first + c * place];
      imaginaryIn[c] = imaginary[first + c * place];
    }
    for (let n = 0; n < base; n++) {
      let realSum = 0;
      let imaginarySum = 0;
      for (let c = 0; c < base; c++) {
        const { sin, cos } = roots[(n * c) % base];
        realSum += cos * realIn[c] - sin * imaginaryIn[c];
        imaginarySum += sin * realIn[c] + cos * imaginaryIn[c];
      }
      real[first + n * place] = realSum;
      imaginary[first + n * place] = imaginarySum;
    }
  };

  for (let place = 1; place < real.length; place *= base) {
    for (let start = 0; start < real.length; start += base * place) {
      for (let first = start; first < start + place; first++) transformDigit(first, place);
    }
  }
}
