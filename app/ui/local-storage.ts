// Small things that the browser remembers. Where its storage is blocked or full, they last for the visit.

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch {
    // The caller has the value in memory too.
  }
}
