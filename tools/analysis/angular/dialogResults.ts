// Recognises the output through which a dialog gives its one result, just as it closes.
import ts from 'typescript';
import { modelledSymbolAt } from '../../project/librarySymbols';
import { callWithCallee, namingDeclaration, referenceOf } from '../../project/syntax';
import type { Interpreter } from '../engine/interpreter';
import { templateOf } from './templates';

/** The methods with which code sends a value to an EventEmitter. */
const SEND_METHODS: readonly string[] = ['emit', 'next'];

function closesDialog({ checker }: Interpreter, statement: ts.Statement): boolean {
  return (
    ts.isExpressionStatement(statement) &&
    ts.isCallExpression(statement.expression) &&
    !!modelledSymbolAt(checker, statement.expression.expression)?.model.closesDialog
  );
}

/** Whether `node` initialises a member of a class, which is sent a value only in blocks that also close the dialog. */
export function isDialogResult(interpreter: Interpreter, node: ts.Node): boolean {
  const member = ts.isNewExpression(node) ? namingDeclaration(node) : undefined;
  if (!member || !ts.isPropertyDeclaration(member)) return false;
  const sends = interpreter.project.uses('mention', member).flatMap((name) => {
    const { parent } = referenceOf(name);
    const isSend = ts.isPropertyAccessExpression(parent) && SEND_METHODS.includes(parent.name.text);
    return (isSend && callWithCallee(parent)) || [];
  });
  const isClosing = ({ parent: { parent: block } }: ts.CallExpression): boolean =>
    ts.isBlock(block) && block.statements.some((statement) => closesDialog(interpreter, statement));
  return (
    sends.length > 0 &&
    sends.every(isClosing) &&
    !SEND_METHODS.some((method) => templateOf(member.parent).includes(`${member.name.getText()}.${method}(`))
  );
}
