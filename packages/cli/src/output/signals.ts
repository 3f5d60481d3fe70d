const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let holders = 0;

/** Runs synchronous work to its end even after Ctrl-C, and then lets the signal take its course. */
export function uninterrupted(work: () => void): void {
  // A signal that has a listener waits for the event loop.
  if (holders++ === 0) for (const signal of SIGNALS) process.on(signal, resend);
  try {
    work();
  } finally {
    // The loop polls for signals between these two turns. Letting go sooner would drop one that is waiting.
    setImmediate(() => setImmediate(release));
  }
}

function release(): void {
  if (--holders === 0) for (const signal of SIGNALS) process.off(signal, resend);
}

function resend(signal: NodeJS.Signals): void {
  const isHandledByHost = process.listenerCount(signal) > 1;
  if (isHandledByHost) return;
  process.off(signal, resend);
  process.kill(process.pid, signal);
}
