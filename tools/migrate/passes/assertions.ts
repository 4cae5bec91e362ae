// The pass behind `--assert-sources`. It knows which sources `assertNoFailure()` may follow, and how to write that.
// `verify/assertionChooser.ts` decides which of them get one.
import ts from 'typescript';
import { insertAt } from '../../edits/textEdit';
import type { TextEdit } from '../../edits/textEdit';
import { MAX_OPERATORS_CHECKED_BY_RXJS } from '../../models/libraries/rxjs';
import type { LibraryModel } from '../../models/model';
import { modelledSymbol } from '../../project/librarySymbols';
import { pipeOn } from '../../project/pipes';
import type { Project } from '../../project/project';
import { declarationAt, resolveSymbol } from '../../project/symbols';
import { receiverOf, referenceOf } from '../../project/syntax';
import { isFunctionTyped, isObservableType, unionMembers } from '../../project/types';
import { mayReceiveError } from './errorSenders';

function cannotFail({ kind, fails, rarelyFails, merges, watches, values, returnsAs }: LibraryModel): boolean {
  const runsOtherCode = merges ?? watches ?? values;
  return (kind === 'stream' || kind === 'source') && !fails && !rarelyFails && !runsOtherCode && !returnsAs;
}

/** The symbol that a name stands for. For `const { params } = route`, that is the member which the constant holds. */
function memberAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = resolveSymbol(checker, node);
  const element = symbol?.valueDeclaration;
  if (!element || !ts.isBindingElement(element) || element.initializer) return symbol;
  const isConstant = ts.getCombinedNodeFlags(element) & ts.NodeFlags.Const;
  const name = (element.propertyName ?? element.name).getText();
  return isConstant ? checker.getTypeAtLocation(element.parent).getProperty(name) : symbol;
}

/** Whether a library's function or property gives a stream that cannot fail. A callback that it is given could throw. */
function isInfallibleMember(checker: ts.TypeChecker, node: ts.Node): boolean {
  const call = ts.isCallExpression(node) ? node : undefined;
  const { entry, model } = modelledSymbol(memberAt(checker, call?.expression ?? node)) ?? {};
  const isCallback = (argument: ts.Node): boolean => isFunctionTyped(checker, argument);
  return entry === 'other' && !!model && cannotFail(model) && !call?.arguments.some(isCallback);
}

/** Whether it is an instance of a library's class that cannot fail, such as an `EventEmitter`, and is sent no error. */
function isInfallibleInstance(project: Project, node: ts.Node): boolean {
  const { checker } = project;
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  const { entry, model } = modelledSymbol(type.getSymbol()) ?? {};
  if (entry !== 'other' || !model || !cannotFail(model) || ts.isNewExpression(node)) return false;
  const holder = declarationAt(checker, node);
  const uses = holder ? project.uses('mention', holder) : [];
  return !uses.some((name) => name.parent !== holder && mayReceiveError(project, referenceOf(name)));
}

/** If the models say that `node` is a source which cannot fail, returns the expression that the assertion follows. */
export function assertableSource(project: Project, node: ts.Node): ts.Node | undefined {
  const { checker } = project;
  if (!ts.isExpression(node) || !(isInfallibleMember(checker, node) || isInfallibleInstance(project, node)))
    return undefined;
  const whole = ts.isNonNullExpression(node.parent) ? node.parent : node;
  const source = receiverOf(whole.parent.parent, 'asObservable') === whole ? whole.parent.parent : whole;
  // Where the code does not call `pipe` already, a source that may be missing would make that call throw.
  const isStream = unionMembers(checker.getTypeAtLocation(source)).every((type) =>
    isObservableType(checker, type),
  );
  return pipeOn(source) || isStream ? source : undefined;
}

/** Makes `operator` the first one of the source's pipe, on a line of its own if the next one has that. */
export function assertionEdit(source: ts.Node, operator: string): TextEdit {
  const operators = pipeOn(source)?.arguments;
  if (!operators || operators.length >= MAX_OPERATORS_CHECKED_BY_RXJS || operators.some(ts.isSpreadElement)) {
    const key = ts.isShorthandPropertyAssignment(source.parent) ? `: ${source.getText()}` : '';
    return insertAt(source.end, `${key}.pipe(${operator})`);
  }
  if (operators.length === 0) return insertAt(operators.pos, operator);
  const [space] = /^\s*/.exec(source.getSourceFile().text.slice(operators.pos, operators[0].end)) as string[];
  return insertAt(operators.pos, `${space}${operator},${space ? '' : ' '}`);
}
