// Lists the names that an Angular template reads, each with what is done with it and the conditions that it is under.
import type ts from 'typescript';
import { ANGULAR_TEMPLATES } from '../../models/angularTemplates';
import { angularCompilerFor, isNodeOf } from './angularCompiler';
import type { AngularCompiler } from './angularCompiler';
import { templateOf } from './templates';

/** Says whether a name is truthy, or gives `undefined` if that is not known. */
type Truth = (name: string) => boolean | undefined;

interface Condition {
  readonly names: readonly string[];
  /** Whether the part of the template that is under this condition may be shown. */
  mayHold(truthOf: Truth): boolean;
}

export interface TemplateRead {
  readonly name: string;
  /** Whether it is a member of the component itself, and not of something that the component holds. */
  readonly isOwn: boolean;
  readonly use:
    | { readonly kind: 'async' } // It is given to the `async` pipe.
    | { readonly kind: 'input'; readonly input: string } // It is bound to an input.
    | { readonly kind: 'event' } // It is read only when an event happens.
    | { readonly kind: 'lenient' } // It is shown, tested or read with `?.`, so it may be `undefined`.
    | { readonly kind: 'other' };
  /** How many members are read from it in a row, without `?.`. That is 2 for `user` in `user.address.city`. */
  readonly depth: number;
  readonly conditions: readonly Condition[];
}

/** A node of Angular's syntax tree. Which of these members it has depends on its class. */
type Node = { readonly [key in NodeKey]: Node } & { readonly [key in ListKey]?: readonly Node[] } & {
  readonly [key in 'name' | 'operation']: string;
};
type NodeKey = 'ast' | 'condition' | 'exp' | 'expression' | 'left' | 'receiver' | 'right' | 'value';
type ListKey = 'branches' | 'children' | 'inputs' | 'outputs' | 'references' | 'templateAttrs';
type Use = TemplateRead['use'];

const { asyncPipe, conditionInput, elseInput, lenientPipes, listInput, switchInput } = ANGULAR_TEMPLATES;
const [LENIENT, OTHER]: Use[] = [{ kind: 'lenient' }, { kind: 'other' }];
const WRAPPERS = ['ASTWithSource', 'NonNullAssert', 'ParenthesizedExpression'];
const LENIENT_PARENTS = ['Interpolation', 'PrefixNot', 'Binary', 'SafePropertyRead', 'SafeKeyedRead'];
/** The bindings that accept any value. */
const LENIENT_BINDING = /^(class|style|attr|hidden|disabled|ngClass|ngStyle)\b/;

function partsOf(node: object): Node[] {
  return Object.entries(node)
    .flatMap(([key, part]) => (/span$|^(i18n|errors)$/i.test(key) ? [] : (part as unknown)))
    .filter((part): part is Node => typeof part === 'object' && !!part);
}

class ReadCollector {
  readonly reads: TemplateRead[] = [];
  /** What `#name` and `@let name` stand for. Each is read again wherever its name is used. */
  private readonly named = new Map<string, Node>();
  private readonly entered = new Set<Node>();
  private readonly depths = new Map<Node, number>();

  constructor(private readonly compiler: AngularCompiler) {}

  declare(node: Node): void {
    if (this.is(node, 'TmplAstLetDeclaration')) this.named.set(node.name, node.value);
    if (this.is(node, 'TmplAstTemplate'))
      for (const { name } of node.references ?? []) this.named.set(name, node);
    for (const part of partsOf(node)) this.declare(part);
  }

  visit(node: Node, use: Use, conditions: readonly Condition[]): void {
    const visit = (parts: readonly Node[], as: Use, ...more: Condition[]): void => {
      for (const part of parts) this.visit(part, use.kind === 'event' ? use : as, [...conditions, ...more]);
    };
    const others = (...known: Node[]): Node[] => partsOf(node).filter((part) => !known.includes(part));

    const depth = this.depths.get(node) ?? 0;
    if (this.is(node, 'PropertyRead', 'KeyedRead')) this.depths.set(node.receiver, depth + 1);
    if (this.is(node, ...WRAPPERS)) this.depths.set(node.ast ?? node.expression, depth);
    // What is read from a signal's value counts for the signal, but that of a method's result not for its object.
    if (this.is(node, 'Call') && this.isOwn(node.receiver)) this.depths.set(node.receiver, depth);
    if (this.is(node, 'PropertyRead', 'SafePropertyRead')) this.read(node, use, conditions);
    if (this.is(node, ...WRAPPERS)) return visit(partsOf(node), use);
    if (this.is(node, 'Call', 'SafeCall')) {
      visit([node.receiver], use);
      return visit(others(node.receiver), OTHER);
    }
    if (this.is(node, 'BindingPipe')) {
      const isLenient = lenientPipes.includes(node.name);
      visit([node.exp], node.name === asyncPipe ? { kind: 'async' } : isLenient ? LENIENT : OTHER);
      return visit(others(node.exp), OTHER);
    }
    if (this.is(node, 'Binary') && ['&&', '||'].includes(node.operation)) {
      visit([node.left], LENIENT);
      return visit([node.right], use, this.condition(node.left, node.operation === '&&'));
    }
    if (this.is(node, 'Conditional')) {
      visit([node.condition], LENIENT);
      return others(node.condition).forEach((branch, index) =>
        visit([branch], use, this.condition(node.condition, index === 0)),
      );
    }
    if (this.is(node, 'TmplAstIfBlock')) {
      const failed: Condition[] = [];
      for (const { expression, children = [] } of node.branches ?? []) {
        if (expression) visit([expression], LENIENT, ...failed);
        visit(children, OTHER, ...failed, ...(expression ? [this.condition(expression, true)] : []));
        if (expression) failed.push(this.condition(expression, false));
      }
      return;
    }
    if (this.is(node, 'TmplAstElement', 'TmplAstTemplate')) return this.visitElement(node, conditions);
    if (this.is(node, 'TmplAstSwitchBlock', 'TmplAstForLoopBlock')) {
      visit([node.expression], LENIENT);
      return visit(others(node.expression), OTHER, this.condition(node.expression));
    }
    visit(partsOf(node), this.is(node, ...LENIENT_PARENTS) ? LENIENT : OTHER);
  }

  private isOwn(read: Node): boolean {
    return this.is(read.receiver, 'ImplicitReceiver', 'ThisReceiver');
  }

  private read(node: Node, use: Use, conditions: readonly Condition[]): void {
    const isOwn = this.isOwn(node);
    this.reads.push({ name: node.name, isOwn, use, depth: this.depths.get(node) ?? 0, conditions });
    const meant = isOwn ? this.named.get(node.name) : undefined;
    if (!meant || this.entered.has(meant)) return;
    this.entered.add(meant);
    this.visit(meant, use, conditions);
    this.entered.delete(meant);
  }

  private visitElement(node: Node, outer: readonly Condition[]): void {
    const { inputs = [], outputs = [], templateAttrs = [], children = [] } = node;
    // The template that Angular wraps around an element with `*directive` repeats that element's own bindings.
    const bound = (templateAttrs.length > 0 ? templateAttrs : inputs).filter((attribute) =>
      this.is(attribute, 'TmplAstBoundAttribute'),
    );
    const isLenient = ({ name }: Node): boolean => LENIENT_BINDING.test(name);
    const test = bound.find(({ name }) => name === conditionInput);
    for (const binding of bound) {
      const { name, value } = binding;
      const isTested = [conditionInput, listInput, switchInput].some((input) => input === name);
      // A component may read one of its inputs only when another allows it.
      const beside = bound.filter(
        (other) => other !== binding && !isLenient(other) && node.name?.includes('-'),
      );
      const conditions = test
        ? binding === test
          ? []
          : [this.condition(test.value, name !== elseInput)]
        : beside.map((other) => this.condition(other.value));
      const use: Use = isTested || isLenient(binding) ? LENIENT : { kind: 'input', input: name };
      this.visit(value, use, [...outer, ...conditions]);
    }
    for (const output of outputs) this.visit(output, { kind: 'event' }, outer);
    const structural = bound.filter(({ name }) => this.is(node, 'TmplAstTemplate') || name === switchInput);
    const inner = test
      ? [this.condition(test.value, true)]
      : structural.map(({ value }) => this.condition(value));
    for (const child of children) this.visit(child, OTHER, [...outer, ...inner]);
  }

  /** Without `expected`, it is not known which values of the expression show the part that is under it. */
  private condition(expression: Node, expected?: boolean): Condition {
    const start = this.reads.length;
    this.visit(expression, OTHER, []);
    return {
      names: this.reads.splice(start).map(({ name }) => name),
      mayHold: (truthOf) => expected === undefined || this.truthOf(expression, truthOf) !== !expected,
    };
  }

  private truthOf(node: Node, truthOfName: Truth): boolean | undefined {
    const truthOf = (part: Node): boolean | undefined => this.truthOf(part, truthOfName);
    if (this.is(node, ...WRAPPERS)) return truthOf(node.ast ?? node.expression);
    if (this.is(node, 'PropertyRead')) return truthOfName(node.name);
    // A signal is read by calling it.
    if (this.is(node, 'Call')) return truthOf(node.receiver);
    if (this.is(node, 'SafePropertyRead')) return truthOf(node.receiver) === false ? false : undefined;
    if (this.is(node, 'PrefixNot')) {
      const operand = truthOf(node.expression);
      return operand === undefined ? undefined : !operand;
    }
    if (!this.is(node, 'Binary') || !['&&', '||'].includes(node.operation)) return undefined;
    const [left, right, decisive] = [truthOf(node.left), truthOf(node.right), node.operation === '||'];
    return [left, right].includes(decisive) ? decisive : left === right ? left : undefined;
  }

  private is(node: Node, ...classNames: string[]): boolean {
    return isNodeOf(this.compiler, node, classNames);
  }
}

const WORD = new RegExp(
  String.raw`(\.)?([\w$]+)(?=((?:\.\w+|\[\w+\])*))((?:\(\))?\s*\|\s*${asyncPipe}\b)?`,
  'g',
);
const CONDITION_TEXT = /@(?:else )?(?:if|switch)\s*\([^{]*|ng(?:If|Switch)\]?="[^"]*|\{\{[^}]*\?[^.]/g;

/** Without the compiler, every word counts as a read, and as being under every condition of the template. */
function scanReads(text: string): TemplateRead[] {
  const names = (text.match(CONDITION_TEXT) ?? []).flatMap((condition) => condition.match(/[\w$]+/g) ?? []);
  return [...text.matchAll(WORD)].map(([, dot, name, members, piped]) => ({
    name,
    isOwn: !dot,
    depth: members.split(/[.[]/).length - 1,
    use: piped ? { kind: 'async' } : OTHER,
    conditions: [{ names, mayHold: () => true }],
  }));
}

function collectReads(source: ts.SourceFile, text: string): TemplateRead[] {
  const compiler = angularCompilerFor(source);
  const parsed = compiler?.parseTemplate(text, source.fileName, { enableI18nLegacyMessageIdFormat: false });
  if (!compiler || !parsed || parsed.errors?.length) return scanReads(text);
  const collector = new ReadCollector(compiler);
  for (const node of parsed.nodes as Node[]) collector.declare(node);
  for (const node of parsed.nodes as Node[]) collector.visit(node, OTHER, []);
  return collector.reads;
}

/** The text is kept too, because a template's file can change while its component's source file stays the same. */
const knownReads = new WeakMap<ts.Node, { readonly text: string; readonly reads: TemplateRead[] }>();

export function templateReadsOf(owner: ts.ClassLikeDeclaration): readonly TemplateRead[] {
  const text = templateOf(owner);
  let known = knownReads.get(owner);
  if (known?.text !== text)
    knownReads.set(owner, (known = { text, reads: text ? collectReads(owner.getSourceFile(), text) : [] }));
  return known.reads;
}
