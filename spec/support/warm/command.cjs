// Runs a built command as Node would, but in a thread that keeps TypeScript loaded from one run to the next. A new
// process spends most of its time on starting the compiler. The thread lets the caller wait without being async.
const { MessageChannel, receiveMessageOnPort, Worker } = require('node:worker_threads');

const TIMEOUT_MS = 600_000;

/** The command starts no worker of its own in a thread, so this one has the stack that it would give to that. */
const STACK_MB = 64;

let thread;

function start() {
  const { port1: port, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(require.resolve('./command-thread.cjs'), {
    workerData: { port: port2, answered },
    transferList: [port2],
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  worker.unref();
  return { worker, port, answered };
}

/** Returns the exit status of `script`, and what it wrote to each stream. */
exports.runCommand = (script, args, cwd) => {
  const { worker, port, answered } = (thread ??= start());
  // Threads share the working directory, and this one does nothing else until the command has ended.
  const home = process.cwd();
  process.chdir(cwd);
  Atomics.store(answered, 0, 0);
  port.postMessage({ script, args });
  Atomics.wait(answered, 0, 0, TIMEOUT_MS);
  process.chdir(home);

  const { result, isReusable } = receiveMessageOnPort(port)?.message ?? {};
  if (!isReusable) {
    thread = undefined;
    // The result already has the error that ended the thread.
    worker.on('error', () => {}).terminate();
  }
  if (!result) throw new Error(`${script} ${args.join(' ')} did not end.`);
  return result;
};
