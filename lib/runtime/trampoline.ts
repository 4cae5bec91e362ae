/** Wraps `step` so that a call from inside it runs after it has returned, on the same stack frame. */
export function trampoline(step: () => void): () => void {
  let calls = 0;
  return () => {
    if (calls++) return;
    do step();
    while (--calls);
  };
}
