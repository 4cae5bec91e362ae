/** Wraps `step` so that a call from inside it runs after it has returned, on the same stack frame. */
export function trampoline(step: () => void): () => void {
  let isRunning = false;
  let isWanted = false;
  return () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    while (isWanted) {
      isWanted = false;
      step();
    }
    isRunning = false;
  };
}
