// Handles Ctrl-C. The signal is noted and acted on only between steps, so that no file is left half written.
import { setImmediate } from 'node:timers/promises';
import { CliError } from './cliError';
import { showProgress } from './terminal';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PROGRESS_INTERVAL_MS = 50;

let isInterrupted = false;
let lastReportTime = 0;

export function listenForInterrupts(): void {
  for (const signal of SIGNALS) process.on(signal, () => (isInterrupted = true));
}

/** Throws if there has been an interrupt. The event loop needs two turns to deliver a signal that has just come. */
export async function throwIfInterrupted(): Promise<void> {
  await setImmediate();
  await setImmediate();
  if (isInterrupted) throw new CliError('Interrupted. No file was changed.');
}

export async function reportProgress(doing: string): Promise<void> {
  if (performance.now() - lastReportTime < PROGRESS_INTERVAL_MS) return;
  showProgress(doing);
  await throwIfInterrupted();
  lastReportTime = performance.now();
}
