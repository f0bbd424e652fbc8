import { useEffect, useState } from 'react';

/** Whether a condition has held for a while. Quick work is over before the page would flicker for it. */
export function useTrueFor(condition: boolean, milliseconds: number): boolean {
  const [hasHeld, setHeld] = useState(false);
  if (hasHeld && !condition) setHeld(false);
  useEffect(() => {
    const timer = condition ? setTimeout(() => setHeld(true), milliseconds) : undefined;
    return () => clearTimeout(timer);
  }, [condition, milliseconds]);
  return hasHeld;
}
