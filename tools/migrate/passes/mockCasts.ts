// The pass that offers casts for the values that spies return. Tests often make a spy fail with an arbitrary error,
// and without a cast, one such line would keep the method untyped for the whole app.
import ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { insertAt } from '../../edits/textEdit';
import { MOCKING } from '../../models/libraries/testRunners';
import { nodeRefOf } from '../../project/nodeRef';
import { receiverOf } from '../../project/syntax';
import { startingState } from '../proposals';
import type { MockCast } from '../proposals';

/** Whether a value is what a spy is told to return, directly or from a function. */
function isStubbed(value: ts.Node): boolean {
  const { parent } = value;
  const isResult = ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === value);
  const given = isResult ? ts.findAncestor(parent, ts.isFunctionLike) : value;
  const call = given?.parent;
  return (
    !!call &&
    ts.isCallExpression(call) &&
    call.expression !== given &&
    MOCKING.stubbers.test(call.expression.getText())
  );
}

export function proposeMockCasts(file: AnalyzedFile): MockCast[] {
  const mayFail = (call: ts.CallExpression): boolean =>
    !!receiverOf(call, 'asObservable') || file.asRxjsCall(call)?.model.failsWith !== undefined;
  return file.index.calls
    .filter((call) => isStubbed(call) && mayFail(call))
    .map((call) => ({
      kind: 'mockCast',
      at: nodeRefOf(call),
      name: call.expression.getText(),
      edits: [insertAt(call.end, ' as never')],
      ...startingState(true),
    }));
}
