import { useEffect, useState } from 'react';

/** Whether a condition has held for a while. Quick work is over before the page would flicker for it. */
export function useLasting(condition: boolean, milliseconds: number): boolean {
  const [hasLasted, setLasted] = useState(false);
  if (hasLasted && !condition) setLasted(false);
  useEffect(() => {
    const timer = condition ? setTimeout(() => setLasted(true), milliseconds) : undefined;
    return () => clearTimeout(timer);
  }, [condition, milliseconds]);
  return hasLasted;
}
