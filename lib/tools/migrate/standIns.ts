// A spy is often made to fail with any error at all. One such line would otherwise cost the whole app a method's type.
import ts from 'typescript';
import type { File } from '../analysis/file';
import { receiverOf } from '../analysis/syntax';
import { insert } from './edits';
import { spotOf } from './proposals';
import type { StandIn } from './proposals';

const STUBS =
  /(^(jest|vi)\.fn|\.(mockReturnValue(Once)?|mockImplementation(Once)?|returnValues?|callFake|returns))$/;

/** Whether a value is what a spy is told to return, directly or from a function. */
function isStubbed(value: ts.Node): boolean {
  const { parent } = value;
  const isResult = ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === value);
  const given = isResult ? ts.findAncestor(parent, ts.isFunctionLike) : value;
  const call = given?.parent;
  return (
    !!call && ts.isCallExpression(call) && call.expression !== given && STUBS.test(call.expression.getText())
  );
}

export function standInsIn(file: File): StandIn[] {
  const mayFail = (call: ts.CallExpression): boolean =>
    !!receiverOf(call, 'asObservable') || file.knownCall(call)?.fact.failsWith !== undefined;
  return file.outline.calls
    .filter((call) => isStubbed(call) && mayFail(call))
    .map((call) => ({
      kind: 'standIn',
      at: spotOf(call),
      name: call.expression.getText(),
      edits: [insert(call.end, ' as never')],
      state: 'offered',
      isOnlyOffered: true,
    }));
}
