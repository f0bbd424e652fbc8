export const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs a task that an interrupt aborts. Once it has wound down, `lastWords` is called, and the process ends by that
 * signal, as the shell expects. A second interrupt ends it at once.
 */
export async function interruptibly<T>(
  task: (signal: AbortSignal) => Promise<T>,
  lastWords: () => void,
): Promise<T> {
  const controller = new AbortController();
  let interrupt: NodeJS.Signals | undefined;
  const stopListening = (): void => INTERRUPTS.forEach((signal) => process.off(signal, onInterrupt));
  function onInterrupt(signal: NodeJS.Signals): void {
    interrupt = signal;
    stopListening();
    controller.abort();
  }

  INTERRUPTS.forEach((signal) => process.on(signal, onInterrupt));
  try {
    return await task(controller.signal);
  } finally {
    stopListening();
    if (interrupt) {
      lastWords();
      process.kill(process.pid, interrupt);
    }
  }
}
