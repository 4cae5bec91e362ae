// The command does its work in a worker thread, for two reasons. When a worker runs out of heap, the main thread
// survives and can say what to do, where the process would abort. And a worker can be given a larger stack, which
// the compiler needs for deeply nested expressions in generated code.
import { getHeapStatistics } from 'node:v8';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { CliError } from './cliError';

const STREAMS = ['stdout', 'stderr'] as const;
type StreamName = (typeof STREAMS)[number];

type Output = string | Uint8Array;

type Message = { readonly stream: StreamName; readonly text: Output } | { readonly listensTo: string };

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>;

interface WorkerData {
  readonly terminals?: Record<StreamName, Terminal>;
}

/** Most of what the compiler allocates dies young, so a larger young generation also saves time. */
const RESOURCE_LIMITS = { stackSizeMb: 64, maxYoungGenerationSizeMb: 192 };

function outOfMemory(): CliError {
  const twiceTheHeap = Math.ceil(getHeapStatistics().heap_size_limit / 2 ** 30) * 2048;
  return new CliError(
    `Node ran out of memory. Give it more with NODE_OPTIONS=--max-old-space-size=${twiceTheHeap}, or name fewer projects with --project.`,
  );
}

/** Runs `script` in a worker with this process's arguments, and resolves to its exit status. */
export function runInWorker(script: string): Promise<number> {
  const terminalOf = ({ isTTY, columns }: Terminal): Terminal => ({ isTTY, columns });
  const worker = new Worker(script, {
    argv: process.argv.slice(2),
    resourceLimits: RESOURCE_LIMITS,
    workerData: {
      terminals: { stdout: terminalOf(process.stdout), stderr: terminalOf(process.stderr) },
    } satisfies WorkerData,
  });
  worker.on('message', (message: Message) => {
    if ('stream' in message) process[message.stream].write(message.text);
    else process.on(message.listensTo, () => worker.postMessage(message.listensTo));
  });
  return new Promise((resolve, reject) => {
    worker.on('exit', resolve).on('error', (error: NodeJS.ErrnoException) => {
      reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory() : error);
    });
  });
}

/**
 * In a worker that `runInWorker` has started, this makes the output streams and the signals behave as those of the
 * process do. A worker's own streams hold their text back while it is busy, and it receives no signals.
 */
export function connectToMainThread(): void {
  const { terminals } = (workerData ?? {}) as WorkerData;
  const port = parentPort;
  if (!terminals || !port) return;
  const send = (message: Message): boolean => {
    port.postMessage(message);
    return true;
  };
  for (const stream of STREAMS)
    Object.assign(process[stream], terminals[stream], { write: (text: Output) => send({ stream, text }) });
  process.on('newListener', (name: string | symbol) => {
    if (typeof name === 'string' && name.startsWith('SIG')) send({ listensTo: name });
  });
  port.on('message', (signal: NodeJS.Signals) => process.emit(signal, signal)).unref();
}
