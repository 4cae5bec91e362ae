// A unified diff, as `git apply` reads it.

const CONTEXT = 3;

type Line = { readonly mark: ' ' | '-' | '+'; readonly text: string };

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The changes are few and short, so after each it looks for the nearest lines that agree again. */
function compared(before: string, after: string): Line[] {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const lines: Line[] = [];
  for (let [i, j] = [0, 0]; i < old.length || j < fresh.length;) {
    if (old[i] === fresh[j]) {
      lines.push({ mark: ' ', text: old[i++] });
      j++;
      continue;
    }
    let [removed, added] = [1, 0];
    const agrees = (a: number, b: number): boolean =>
      a <= old.length &&
      b <= fresh.length &&
      old[a] === fresh[b] &&
      (old[a]?.trim().length > 3 || old[a + 1] === fresh[b + 1]);
    while (!agrees(i + removed, j + added))
      [removed, added] = removed === 0 ? [added + 1, 0] : [removed - 1, added + 1];
    lines.push(...old.slice(i, (i += removed)).map((text): Line => ({ mark: '-', text })));
    lines.push(...fresh.slice(j, (j += added)).map((text): Line => ({ mark: '+', text })));
  }
  return lines;
}

export function diffOf(path: string, before: string, after: string): string {
  const lines = compared(before, after);
  const isShown = (index: number): boolean =>
    index < lines.length &&
    lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some(({ mark }) => mark !== ' ');
  const range = (start: number, end: number, absent: Line['mark']): string => {
    const count = (from: number, to: number): number =>
      lines.slice(from, to).filter(({ mark }) => mark !== absent).length;
    return `${count(0, start) + 1},${count(start, end)}`;
  };
  let text = `--- a/${path}\n+++ b/${path}\n`;
  for (let start = 0; start < lines.length; start++) {
    let end = start;
    while (isShown(end)) end++;
    if (end === start) continue;
    text += `@@ -${range(start, end, '+')} +${range(start, end, '-')} @@\n`;
    for (const line of lines.slice(start, end))
      text += line.mark + line.text + (line.text.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
    start = end;
  }
  return text;
}

/** What a line of `before` has become, counting from 1. */
export function lineAfter(before: string, after: string, line: number): number {
  let [old, fresh] = [0, 0];
  for (const { mark } of compared(before, after)) {
    if (mark !== '+' && ++old === line) break;
    if (mark !== '-') fresh++;
  }
  return fresh + 1;
}
