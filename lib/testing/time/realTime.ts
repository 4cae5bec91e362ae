// The real clock and the real event loop, reached in ways that no library of fake timers replaces.

interface NodeProcess {
  uptime?(): number;
  getBuiltinModule?(name: 'node:worker_threads'): { MessageChannel: typeof MessageChannel };
  nextTick?: unknown;
  exitCode?: unknown;
  on?(event: 'exit', listener: () => void): void;
  off?(event: 'exit', listener: () => void): void;
}

export const nodeProcess = (): NodeProcess | undefined => (globalThis as { process?: NodeProcess }).process;

/** Real milliseconds since some fixed moment. */
export function realNow(): number {
  const seconds = nodeProcess()?.uptime?.();
  return seconds ? seconds * 1000 : new Event('').timeStamp;
}

export interface EventLoop {
  /** Resolves in a task of its own, and so after every promise callback that can run has run. */
  turn(): Promise<void>;
  close(): void;
}

/** Call it before the timers are replaced. */
export function openEventLoop(): EventLoop {
  // Jest's jsdom environment hides the global, but not the module.
  const Channel =
    nodeProcess()?.getBuiltinModule?.('node:worker_threads').MessageChannel ?? globalThis.MessageChannel;
  if (!Channel) return onTimers();
  const { port1, port2 } = new Channel();
  let wake: () => void;
  port1.onmessage = () => wake();
  return {
    turn: () =>
      new Promise((resolve) => {
        wake = resolve;
        port2.postMessage(0);
      }),
    close: () => port1.close(),
  };
}

function onTimers(): EventLoop {
  const { setTimeout } = globalThis;
  if ('clock' in setTimeout || '_isMockFunction' in setTimeout) {
    throw new Error('runMarblesAsync: under jsdom with fake timers, it needs Node 20.16 or later');
  }
  return { turn: () => new Promise((resolve) => setTimeout(resolve)), close() {} };
}
