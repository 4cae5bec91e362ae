// An interrupt is heard only between steps, so that it never finds a file half written.
import { setImmediate } from 'node:timers/promises';
import { Refusal } from './refusal';
import { progress } from './terminal';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const EVERY_MS = 50;

let isInterrupted = false;
let lastPause = 0;

export function hearInterrupts(): void {
  for (const signal of SIGNALS) process.on(signal, () => (isInterrupted = true));
}

/** Throws if there has been an interrupt. The event loop needs two turns to deliver a signal that has just come. */
export async function checkInterrupts(): Promise<void> {
  await setImmediate();
  await setImmediate();
  if (isInterrupted) throw new Refusal('Interrupted. No file was changed.');
}

export async function pause(doing: string): Promise<void> {
  if (performance.now() - lastPause < EVERY_MS) return;
  progress(doing);
  await checkInterrupts();
  lastPause = performance.now();
}
