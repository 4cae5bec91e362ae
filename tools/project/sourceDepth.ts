import ts from 'typescript';
import { isStackOverflow, LimitError, MAX_SOURCE_DEPTH, tooDeep } from './inputLimits';

/** A chain such as `a + b + c` is a deep tree, but the compiler handles it well, and generated code has long ones. */
const LEVELS_PER_OPERATOR = 1 / 5;

function isTooDeep(source: ts.SourceFile): boolean {
  const pending: [ts.Node, number][] = [[source, 0]];
  for (let next; (next = pending.pop());) {
    const [node, depth] = next;
    if (depth > MAX_SOURCE_DEPTH) return true;
    // A level takes at least one character, so most nodes are too short to need a look inside.
    if (depth + node.end - node.pos < MAX_SOURCE_DEPTH) continue;
    const inner = depth + (ts.isBinaryExpression(node) ? LEVELS_PER_OPERATOR : 1);
    ts.forEachChild(node, (child) => void pending.push([child, inner]));
  }
  return false;
}

/** Calls `parse`, and throws a `LimitError` if the file is nested too deeply. */
export function parseWithinLimit(
  name: string,
  parse: () => ts.SourceFile | undefined,
): ts.SourceFile | undefined {
  try {
    const source = parse();
    if (!source || name.includes('/node_modules/') || !isTooDeep(source)) return source;
  } catch (thrown) {
    if (!isStackOverflow(thrown)) throw thrown;
  }
  throw new LimitError(name, `${tooDeep(MAX_SOURCE_DEPTH)} Split it up, or leave it out of the tsconfig.`);
}
