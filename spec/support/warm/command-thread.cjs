// The thread behind command.cjs. It loads the script anew for each run, and keeps only TypeScript between runs.
const { workerData } = require('node:worker_threads');
const { loadCompiler } = require('./compilers.cjs');

const { port, answered } = workerData;

const compiler = loadCompiler('typescript');
require.cache[require.resolve('typescript')].exports = compiler;
const kept = new Set(Object.keys(require.cache));

let output;

for (const name of ['stdout', 'stderr']) {
  process[name].write = (text) => {
    output[name] += text;
    return true;
  };
}

function answer(status, isReusable) {
  port.postMessage({ result: { status, ...output }, isReusable });
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

function forgetRun() {
  for (const path of Object.keys(require.cache)) if (!kept.has(path)) delete require.cache[path];
  module.children.length = 0;
  for (const name of process.eventNames()) if (/^SIG/.test(String(name))) process.removeAllListeners(name);
  process.stdout.removeAllListeners('error');
  process.exitCode = undefined;
}

port.on('message', ({ script, args }) => {
  output = { stdout: '', stderr: '' };
  process.argv = [process.execPath, script, ...args];
  // Without the port, the event loop runs empty at the moment when a process would end.
  port.unref();
  require(script);
});

process.on('beforeExit', () => {
  const status = process.exitCode ?? 0;
  forgetRun();
  port.ref();
  answer(status, true);
});

// An uncaught error or a call of `process.exit` ends the thread, and the next run starts another.
process.on('uncaughtExceptionMonitor', (error) => (output.stderr += `${error?.stack ?? error}\n`));
process.on('exit', (status) => answer(status, false));
