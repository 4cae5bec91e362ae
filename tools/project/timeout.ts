import { createContext, Script } from 'node:vm';

let timed: { script: Script; context: { run?: () => unknown } } | undefined;

/** Calls `run`, and throws if that takes longer. Only the `vm` module can interrupt a regular expression. */
export function withTimeout<T>(milliseconds: number, run: () => T): T {
  timed ??= { script: new Script('run()'), context: createContext({}) };
  timed.context.run = run;
  return timed.script.runInContext(timed.context, { timeout: Math.max(1, Math.ceil(milliseconds)) }) as T;
}

export function isTimeout(thrown: unknown): boolean {
  return (thrown as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}
