// In an editor, ESLint gets a new program for every edit, and there is no time to analyse all of it. These searches
// follow names from one declaration to the next, without evaluating anything, to find the files that can matter.
import ts from 'typescript';
import { ancestorsOf, membersNamed, parentOfMember } from '../../project/classHierarchy';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import type { Project } from '../../project/project';
import { declarationNamedBy } from '../../project/symbols';
import {
  callWithCallee,
  enclosingFunction,
  isAssignment,
  isClassOrInterface,
  isFunctionWithBody,
  isVariableLike,
  namingDeclaration,
  receiverOf,
  referenceOf,
  unwrapExpression,
  withWrappers,
} from '../../project/syntax';
import type { CallOrNew } from '../../project/syntax';
import { holdersOfDialogData, tokenOfProvider } from '../angular/injection';

/** Where a value goes from `node`: to other expressions or declarations, or, with `undefined`, anywhere. */
type Step = (project: Project, node: ts.Node) => readonly ts.Node[] | undefined;

function filesReached(project: Project, starts: readonly ts.Node[], step: Step): readonly ts.SourceFile[] {
  const reached = new Set(starts);
  for (const node of reached) {
    const next = step(project, node);
    if (!next) return project.files;
    for (const other of next) reached.add(other);
  }
  const files = new Set([...reached].map((node) => node.getSourceFile()));
  return project.files.filter((file) => files.has(file));
}

function isHolder(node: ts.Node): node is ts.NamedDeclaration {
  return (
    isVariableLike(node) || ts.isClassElement(node) || ts.isTypeElement(node) || ts.isExportAssignment(node)
  );
}

/** The expressions that read a variable or a member, also through a base class, an interface or destructuring. */
function readsOf(project: Project, holder: ts.NamedDeclaration): ts.Node[] {
  const { name } = holder;
  if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) return [...name.elements];
  const referencesTo = (declaration: ts.Declaration): ts.Node[] =>
    project
      .uses('mention', declaration)
      .filter((use) => !isHolder(use.parent) || use.parent.name !== use)
      .map(referenceOf);
  const owner = parentOfMember(holder);
  if (!name || !ts.isMemberName(name) || !isClassOrInterface(owner)) return referencesTo(holder);
  const inherited = ancestorsOf(project, owner).flatMap((ancestor) => membersNamed(ancestor, name.text));
  const parents = project.usesOfName('mention', name.text).map(({ parent }) => parent);
  return [...[holder, ...inherited].flatMap(referencesTo), ...parents.filter(ts.isBindingElement)];
}

/** The declarations in a chain such as `this.cache[key].rows`. What is stored there can be read through any of them. */
function holdersIn(project: Project, target: ts.Node): ts.Node[] {
  const node = unwrapExpression(target);
  const declaration = declarationNamedBy(project.checker, node);
  const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return [...(declaration ? [declaration] : []), ...(isAccess ? holdersIn(project, node.expression) : [])];
}

/** An argument reaches the parameters of a function of the project, or else the receiver, as in `list.push(x)`. */
function receiversOfArgument(project: Project, call: CallOrNew): readonly ts.Node[] {
  if (declarationNamedBy(project.checker, call.expression))
    return project.checker.getResolvedSignature(call)?.declaration?.parameters ?? [];
  const inDialog = holdersOfDialogData(project, call);
  if (inDialog) return inDialog;
  const onlyReads = receiverOf(call, 'pipe') ?? receiverOf(call, 'subscribe');
  return onlyReads ? [] : holdersIn(project, call.expression);
}

/** Whatever is built from a stream may contain it, until it is subscribed to. */
const stepOfStream: Step = (project, node) => {
  const { parent } = node;
  if (isHolder(node)) return ts.isObjectLiteralExpression(parent) ? [parent] : readsOf(project, node);
  // What a provider holds is read through its token.
  const token = tokenOfProvider(node);
  if (token) return holdersIn(project, token);
  if (ts.isReturnStatement(parent)) return [enclosingFunction(parent) ?? []].flat();
  if (isHolder(parent)) return [parent];
  if (ts.isStatement(parent) || ts.isTypeNode(parent)) return [];
  if (ts.isPropertyAccessExpression(parent) && parent.name.text === 'subscribe') return [];
  if (isAssignment(parent)) return parent.right === node ? [parent, ...holdersIn(project, parent.left)] : [];
  const isArgument = ts.isCallOrNewExpression(parent) && parent.expression !== node;
  return isArgument ? [parent, ...receiversOfArgument(project, parent)] : [parent];
};

/** The files in which the result of one of `calls`, or a stream that is built on it, may be used. */
export function filesUsingStreams(project: Project, calls: readonly ts.Node[]): readonly ts.SourceFile[] {
  return filesReached(project, calls, stepOfStream);
}

/** Where the result of a getter, a method or a named function goes. */
function callersOf(returning: ts.Node | undefined): readonly ts.Node[] | undefined {
  const holder = returning && namingDeclaration(returning);
  return holder && isHolder(holder) && !ts.isObjectLiteralExpression(holder.parent) ? [holder] : undefined;
}

/** A subject is followed only as itself: what `pipe` or `asObservable` makes of it cannot be sent to. */
const stepOfSubject: Step = (project, node) => {
  if (isHolder(node)) return readsOf(project, node);
  const expression = withWrappers(node);
  const { parent } = expression;
  // The name of a function that returns the subject stands for it too.
  const call = callWithCallee(expression);
  if (call) return [call];
  if (isHolder(parent)) return [parent];
  if (ts.isReturnStatement(parent)) return callersOf(enclosingFunction(parent));
  if (ts.isArrowFunction(parent)) return callersOf(parent);
  if (isAssignment(parent)) {
    if (parent.left === expression) return [];
    const target = declarationNamedBy(project.checker, parent.left);
    return target && isHolder(target) ? [parent, target] : undefined;
  }
  if (ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent)) return [parent];
  const user = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
  if (ts.isCallExpression(user))
    return receiverOf(user, 'subscribe') || rxjsSymbolAt(project.checker, user.expression) ? [] : undefined;
  const goesNoFurther =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isIfStatement(parent) ||
    ts.isImportOrExportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isTypeNode(parent);
  return goesNoFurther ? [] : undefined;
};

/** The files that may send events to the subject that `creation` makes, or to the subscriber of a `new Observable`. */
export function filesHoldingSubject(project: Project, creation: ts.Node): readonly ts.SourceFile[] {
  if (!ts.isNewExpression(creation)) return project.files;
  const model = rxjsSymbolAt(project.checker, creation.expression)?.model;
  if (model && !model.isCold) return filesReached(project, [creation], stepOfSubject);
  const [callback] = creation.arguments ?? [];
  return callback && isFunctionWithBody(callback)
    ? filesReached(project, callback.parameters, stepOfSubject)
    : project.files;
}
