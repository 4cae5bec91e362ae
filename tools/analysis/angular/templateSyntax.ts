// Reduces an Angular template to what the analysis needs: what it binds to inputs, and what it subscribes to.
import type ts from 'typescript';
import { ANGULAR_TEMPLATES } from '../../models/angularTemplates';
import { SUBSCRIBING_PIPES } from '../../models/registry';
import { isStackOverflow, LimitError, MAX_SOURCE_DEPTH, tooDeep } from '../../project/inputLimits';
import { angularCompilerFor, isNodeOf } from './angularCompiler';
import type { AngularCompiler } from './angularCompiler';
import { templateFileOf } from './templates';

/** An expression of a template. Each template variable in it has been replaced with the expression that it names. */
export type TemplateExpression =
  | { readonly kind: 'component' | 'unknown' }
  | { readonly kind: 'constant'; readonly value: string | number | boolean | undefined }
  | { readonly kind: 'member'; readonly of: TemplateExpression; readonly name: string }
  | { readonly kind: 'call'; readonly of: TemplateExpression; readonly args: readonly TemplateExpression[] }
  // Any pipe that does not subscribe, as in `of | name: args`.
  | {
      readonly kind: 'pipe';
      readonly of: TemplateExpression;
      readonly name: string;
      readonly args: readonly TemplateExpression[];
    }
  // An item of a list, or a value that a stream emits through the `async` pipe.
  | { readonly kind: 'item' | 'emitted'; readonly of: TemplateExpression }
  // The alternatives of a condition, or the items of an array literal.
  | { readonly kind: 'either' | 'array'; readonly parts: readonly TemplateExpression[] }
  | { readonly kind: 'object'; readonly members: readonly Binding[] };

interface Binding {
  readonly name: string;
  readonly value: TemplateExpression;
}

export interface TemplateElement {
  readonly tag: string;
  /** The names of its attributes, both plain and bound. A selector can match either. */
  readonly attributes: readonly string[];
  readonly bindings: readonly Binding[];
}

interface ParsedTemplate {
  /** The elements that have a binding. */
  readonly elements: TemplateElement[];
  /** The expressions that are given to the `async` pipe, or to another pipe that subscribes. */
  readonly subscriptions: TemplateExpression[];
  /** Why the template could only be searched as text, if it could not be parsed. */
  readonly problem?: string;
}

/** A node of Angular's syntax tree. Which of these members it has depends on its class. */
type Node = { readonly [key in NodeKey]: Node } & { readonly [key in ListKey]: readonly Node[] } & {
  readonly [key in 'name' | 'key' | 'operation']: string;
};
type NodeKey =
  | 'ast'
  | 'exp'
  | 'expression'
  | 'expressionAlias'
  | 'falseExp'
  | 'item'
  | 'left'
  | 'receiver'
  | 'right'
  | 'trueExp'
  | 'value';
type ListKey =
  | 'args'
  | 'attributes'
  | 'expressions'
  | 'inputs'
  | 'keys'
  | 'references'
  | 'templateAttrs'
  | 'values'
  | 'variables';

/** The template variables that are in scope. */
type Variables = Map<string, TemplateExpression>;

const COMPONENT: TemplateExpression = { kind: 'component' };
const UNKNOWN: TemplateExpression = { kind: 'unknown' };

/** The members of a node that cannot lead to a binding or to a pipe. */
const IRRELEVANT_MEMBERS = /span$|^(i18n|outputs|attributes|errors)$/i;

class TemplateReader {
  readonly template: ParsedTemplate = { elements: [], subscriptions: [] };

  isTooDeep = false;

  constructor(private readonly compiler: AngularCompiler) {}

  /** Visits every member of a node, so that the blocks of a later version of Angular are searched too. */
  visit(part: unknown, outer: Variables, depth = 0): void {
    this.isTooDeep ||= depth > MAX_SOURCE_DEPTH;
    if (this.isTooDeep) return;
    if (Array.isArray(part)) {
      for (const node of part as Node[]) this.declareForSiblings(node, outer);
      for (const node of part) this.visit(node, outer, depth);
      return;
    }
    if (typeof part !== 'object' || !part) return;
    const node = part as Node;
    if (this.isSubscribingPipe(node)) this.template.subscriptions.push(this.expression(node.exp, outer));
    const inner = this.is(node, 'TmplAstElement', 'TmplAstTemplate')
      ? this.readElement(node, outer)
      : this.enterBlock(node, outer);
    for (const [key, member] of Object.entries(node))
      if (typeof member === 'object' && !IRRELEVANT_MEMBERS.test(key))
        this.visit(member, key === 'children' ? inner : outer, depth + 1);
  }

  private is(node: Node, ...classNames: string[]): boolean {
    return isNodeOf(this.compiler, node, classNames);
  }

  private isSubscribingPipe(node: Node): boolean {
    return this.is(node, 'BindingPipe') && SUBSCRIBING_PIPES.includes(node.name);
  }

  /** Declares `@let name = value` and `#name`, which are visible outside their own node. */
  private declareForSiblings(node: Node | undefined, variables: Variables): void {
    if (!node) return;
    if (this.is(node, 'TmplAstLetDeclaration'))
      variables.set(node.name, this.expression(node.value, variables));
    for (const { name } of node.references ?? []) variables.set(name, UNKNOWN);
  }

  /** Returns the variables for the children of a block, such as `@if (value; as name)` or `@for (item of list)`. */
  private enterBlock(node: Node, outer: Variables): Variables {
    if (!('children' in node)) return outer;
    const inner = new Map(outer);
    if (node.expressionAlias) inner.set(node.expressionAlias.name, this.expression(node.expression, outer));
    if (node.item) inner.set(node.item.name, { kind: 'item', of: this.expression(node.expression, outer) });
    return inner;
  }

  /** Records an element's bindings, and returns the variables for its children. */
  private readElement(node: Node, outer: Variables): Variables {
    const { attributes, inputs, templateAttrs = [], variables } = node;
    // The template that Angular wraps around an element with `*directive` repeats that element's own attributes.
    const own = templateAttrs.length > 0 ? templateAttrs : [...attributes, ...inputs];
    const bindings = own
      .filter((attribute) => this.is(attribute, 'TmplAstBoundAttribute'))
      .map(({ name, value }) => ({ name, value: this.expression(value, outer) }));
    if (bindings.length > 0)
      this.template.elements.push({
        tag: node.name ?? 'ng-template',
        attributes: own.map(({ name }) => name),
        bindings,
      });
    if (!variables) return outer;

    const { conditionInput, listInput } = ANGULAR_TEMPLATES;
    const [condition, list] = [conditionInput, listInput].map(
      (input) => bindings.find(({ name }) => name === input)?.value,
    );
    const context: Record<string, TemplateExpression | undefined> = {
      [conditionInput]: condition,
      [listInput]: list,
      $implicit: list ? { kind: 'item', of: list } : condition,
    };
    const inner = new Map(outer);
    for (const { name, value } of variables)
      inner.set(name, context[String(value) || '$implicit'] ?? UNKNOWN);
    return inner;
  }

  private expression(node: Node, variables: Variables): TemplateExpression {
    const read = (part: Node): TemplateExpression => this.expression(part, variables);
    if (this.is(node, 'ASTWithSource')) return read(node.ast);
    if (this.is(node, 'NonNullAssert', 'ParenthesizedExpression')) return read(node.expression);
    if (this.is(node, 'ImplicitReceiver', 'ThisReceiver')) return COMPONENT;
    if (this.is(node, 'PropertyRead', 'SafePropertyRead')) {
      const isBareName =
        this.is(node.receiver, 'ImplicitReceiver') && !this.is(node.receiver, 'ThisReceiver');
      return (
        (isBareName && variables.get(node.name)) || {
          kind: 'member',
          of: read(node.receiver),
          name: node.name,
        }
      );
    }
    if (this.is(node, 'Call', 'SafeCall')) {
      const [callee, args] = [read(node.receiver), node.args.map(read)];
      // `$any(value)` is a cast, and `method.bind(object)` is the method itself.
      if (callee.kind === 'member' && callee.name === '$any') return args[0] ?? UNKNOWN;
      if (callee.kind === 'member' && callee.name === 'bind' && args.length === 1) return callee.of;
      return { kind: 'call', of: callee, args };
    }
    if (this.is(node, 'KeyedRead', 'SafeKeyedRead')) {
      const key = read(node.key as unknown as Node);
      const of = read(node.receiver);
      return key.kind === 'constant' ? { kind: 'member', of, name: String(key.value) } : { kind: 'item', of };
    }
    if (this.isSubscribingPipe(node)) return { kind: 'emitted', of: read(node.exp) };
    if (this.is(node, 'BindingPipe'))
      return { kind: 'pipe', of: read(node.exp), name: node.name, args: node.args.map(read) };
    if (this.is(node, 'Conditional'))
      return { kind: 'either', parts: [node.trueExp, node.falseExp].map(read) };
    if (this.is(node, 'Binary') && node.operation === '&&') return read(node.right);
    if (this.is(node, 'Binary') && ['||', '??'].includes(node.operation))
      return { kind: 'either', parts: [node.left, node.right].map(read) };
    if (this.is(node, 'LiteralArray')) return { kind: 'array', parts: node.expressions.map(read) };
    if (this.is(node, 'LiteralMap'))
      return {
        kind: 'object',
        members: node.keys.map(({ key }, index) => ({ name: key, value: read(node.values[index]) })),
      };
    if (this.is(node, 'LiteralPrimitive'))
      return { kind: 'constant', value: (node.value as unknown as string | null) ?? undefined };
    return UNKNOWN;
  }
}

const PIPED_MEMBER = new RegExp(
  String.raw`(?<![.\w$])([\w$]+)(\(\))?\s*\|\s*(?:${SUBSCRIBING_PIPES.join('|')})\b`,
  'g',
);
const BOUND_MEMBER = /\[(\w+)\]="([\w$]+)"/g;

/** Without the compiler, or if a template does not parse, only `name | async` and `[input]="name"` are recognised. */
function scanTemplate(text: string): ParsedTemplate {
  const member = (name: string): TemplateExpression => ({ kind: 'member', of: COMPONENT, name });
  const bindings = [...text.matchAll(BOUND_MEMBER)].map(([, name, value]) => ({
    name,
    value: member(value),
  }));
  return {
    elements: [{ tag: '', attributes: [], bindings }],
    subscriptions: [...text.matchAll(PIPED_MEMBER)].map(([, name, call]) =>
      call ? { kind: 'call', of: member(name), args: [] } : member(name),
    ),
  };
}

function parse(owner: ts.ClassLikeDeclaration, text: string): ParsedTemplate {
  const source = owner.getSourceFile();
  const compiler = angularCompilerFor(source);
  const options = { preserveWhitespaces: true, enableI18nLegacyMessageIdFormat: false };
  if (!compiler) return { ...scanTemplate(text), problem: `${ANGULAR_TEMPLATES.compiler} is not installed` };
  try {
    const { nodes, errors } = compiler.parseTemplate(text, source.fileName, options);
    if (nodes.length === 0 && errors?.length)
      return { ...scanTemplate(text), problem: 'it has a syntax error' };
    const reader = new TemplateReader(compiler);
    reader.visit(nodes, new Map());
    if (!reader.isTooDeep) return reader.template;
  } catch (thrown) {
    if (!isStackOverflow(thrown)) throw thrown;
  }
  throw new LimitError(
    templateFileOf(owner) ?? source.fileName,
    `${tooDeep(MAX_SOURCE_DEPTH)} Split the template up.`,
  );
}

/** The text is kept too, because a template's file can change while its component's source file stays the same. */
const parsedTemplates = new WeakMap<ts.Node, { readonly text: string; readonly template: ParsedTemplate }>();

/** Parses the template of a component. That is slow, so callers first search the text for what they need. */
export function parseTemplate(owner: ts.ClassLikeDeclaration, text: string): ParsedTemplate {
  let parsed = parsedTemplates.get(owner);
  if (parsed?.text !== text) parsedTemplates.set(owner, (parsed = { text, template: parse(owner, text) }));
  return parsed.template;
}

/** Why the template of a component could not be parsed, if the analysis has needed it and has failed to. */
export function templateProblemOf(owner: ts.ClassLikeDeclaration): string | undefined {
  return parsedTemplates.get(owner)?.template.problem;
}
