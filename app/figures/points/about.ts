import type { Choices } from '../../link/choices.ts';
import type { About } from '../../text/about.ts';

/** For a picture that follows the link's randomization. */
export function aboutPoints({ randomize, random, seed }: Choices): About {
  return { randomizations: [randomize], seed: randomize !== 'none' || random ? seed : undefined };
}
