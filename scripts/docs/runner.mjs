// Runs scripts one after another in a child process. A new process for each would spend most of its time loading RxJS.
import { fork } from 'node:child_process';
import { once } from 'node:events';

const TIMEOUT_MS = 60_000;

export class Runner {
  #child;

  /** Returns what the script has printed when it has nothing more to do. Throws if it fails. */
  async run(script) {
    const child = (this.#child ??= fork(new URL('runner-process.mjs', import.meta.url), {
      env: { ...process.env, FORCE_COLOR: '0' },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    }));
    let stderr = '';
    const collect = (chunk) => (stderr += chunk);
    const done = new AbortController();
    const timer = setTimeout(() => child.kill(), TIMEOUT_MS);
    child.stderr.on('data', collect);
    child.send(script);
    try {
      const [stdout] = await Promise.race([
        once(child, 'message', done),
        once(child, 'close', done).then(() => {
          this.#child = undefined;
          throw new Error(`${script} failed, or did not end.\n${stderr}`);
        }),
      ]);
      return stdout;
    } finally {
      done.abort();
      clearTimeout(timer);
      child.stderr.off('data', collect);
    }
  }

  close() {
    this.#child?.kill();
  }
}
