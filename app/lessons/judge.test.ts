import { expect, test } from 'vitest';
import { judge } from './judge.ts';

const texts = { prompt: '', hint: 'The hint.', explanation: 'Because.' };
const woven = { ...texts, answer: 13 / 16, isBinary: true, mistakes: [[14 / 16, 'Swapped.']] };
const remainder = { ...texts, answer: 7, isBinary: true };
const factor = { ...texts, answer: 16 };

test.each([
  [woven, ['13/16', '0.8125', '0,8125', '.8125', 'x1 = 13/16', '1/2 + 1/4 + 1/16'], 'Right. Because.'],
  [
    woven,
    ['0.1101', '0,1101', '.1101', '0.11010', '0b0.1101', '0.1101₂', '0.1101 in binary'],
    'Right, read in binary. Because.',
  ],
  [woven, ['0.81', '0.812', '0.813'], 'Right, as far as its decimals go. Because.'],
  [woven, ['7/8', '0.875', '0.1110'], 'Not yet. Swapped.'],
  [woven, ['0.8', '0.83', '0.1001', '999'], 'Not yet. The hint.'],
  [remainder, ['111', '0111'], 'Right, read in binary. Because.'],
  [remainder, ['x^2+x+1', 'x² + x + 1'], 'Right, as a polynomial. Because.'],
  [remainder, ['x^2+1'], 'Not yet. The hint.'],
  [factor, ['16', '16 times', '16x', 'about 16.', '4^2', '2⁴'], 'Right. Because.'],
  [factor, ['10000', '15.9'], 'Not yet. The hint.'],
  [factor, ['', 'many', '1/'], 'Type a number, such as 12 or 3/4.'],
])('%#: the verdict on %j', (question, answers, text) => {
  for (const typed of answers)
    expect(judge(typed, question), typed).toEqual({ isRight: text.startsWith('Right'), text });
});
