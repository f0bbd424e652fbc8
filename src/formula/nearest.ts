/** How many letters have to be put in, taken out, changed or swapped to turn one word into the other. */
function editDistance(a: string, b: string): number {
  // The distances between all the beginnings of the two.
  const table = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  table[0] = Array.from({ length: b.length + 1 }, (_, k) => k);
  for (let i = 1; i <= a.length; i++) {
    for (let k = 1; k <= b.length; k++) {
      const changed = table[i - 1][k - 1] + Number(a[i - 1] !== b[k - 1]);
      const isSwap = i > 1 && k > 1 && a[i - 1] === b[k - 2] && a[i - 2] === b[k - 1];
      const swapped = isSwap ? table[i - 2][k - 2] + 1 : Infinity;
      table[i][k] = Math.min(table[i - 1][k] + 1, table[i][k - 1] + 1, changed, swapped);
    }
  }
  return table[a.length][b.length];
}

/** No slip of the hand makes a longer word, and the work grows with the square of the length. */
const LONGEST_WORD = 40;

/** The name that is most like a word, if more than half of the word can stay. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const distances = names.map((name) => editDistance(word.toLowerCase(), name.toLowerCase()));
  const least = Math.min(...distances);
  return least < word.length / 2 ? names[distances.indexOf(least)] : undefined;
}
