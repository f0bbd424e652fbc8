import type { Settings } from '../../src/settings.ts';

export const PRESETS: { name: string; settings: Partial<Settings> }[] = [
  { name: 'Five dimensions', settings: {} },
  { name: 'Least error', settings: { criterion: 'worst-case' } },
  { name: 'Least error, third order', settings: { alpha: 3, d: 3, criterion: 'worst-case' } },
  { name: 'Least error, fifty dimensions', settings: { m: 12, s: 50, criterion: 'worst-case' } },
  { name: 'One rule for every N', settings: { m: 14, s: 20, criterion: 'worst-case', embedded: 6 } },
  { name: 'Where B misleads', settings: { alpha: 3, d: 3 } },
  { name: 'Sixteen points, for the board', settings: { m: 4, s: 2 } },
  { name: 'Equal weights (paper’s Table 1)', settings: { weights: '1' } },
  { name: 'Third order, equal (paper’s Table 2)', settings: { s: 3, alpha: 3, d: 3, weights: '1' } },
  { name: 'Third order (paper’s Table 4)', settings: { s: 3, alpha: 3, d: 3 } },
  { name: 'Twenty, equal weights (paper’s Table 5)', settings: { s: 20, weights: '1' } },
  { name: 'Fifty dimensions (paper’s Table 6)', settings: { m: 15, s: 50 } },
  { name: 'No interlacing', settings: { d: 1 } },
  { name: 'Base 3', settings: { base: 3, m: 6 } },
  { name: 'POD weights, 100 dimensions', settings: { m: 12, s: 100, orderWeights: 'k!' } },
  {
    name: 'SPOD weights, for PDEs',
    settings: { m: 12, s: 20, spodWeights: '(0.3/j^2)^nu', orderWeights: 'k!' },
  },
  { name: 'A million points', settings: { m: 20 } },
];
