// Finds the inputs of Angular's components and directives, and the elements in templates that bind them.
import ts from 'typescript';
import { ANGULAR_TEMPLATES } from '../../models/angularTemplates';
import { ANGULAR_COMPONENT } from '../../models/libraries/angular';
import { inheritanceChain } from '../../project/classHierarchy';
import { appendTo, firstResult, memoizeFor, memoizeWeakly } from '../../project/collections';
import { Project } from '../../project/project';
import { decoratorsOf, lastNameOf, propertyOfLiteral, receiverOf, stringOf } from '../../project/syntax';
import { decoratorOption, templateOf } from './templates';
import { parseTemplate } from './templateSyntax';
import type { TemplateElement } from './templateSyntax';

const { aliasKey, inputsKey, requiredMethod, selectorKey, transformKey } = ANGULAR_TEMPLATES;

interface ComponentInput {
  /** The name under which a template binds it. */
  readonly name: string;
  /** Whether it is declared with `input()` or `model()`, so that the member is a function which returns the value. */
  readonly isSignal?: boolean;
  /** The default value of such a signal. */
  readonly defaultValue?: ts.Expression | undefined;
}

/** One element on which a component or a directive is used, and the component whose template has that element. */
interface ComponentUse {
  readonly parent: ts.ClassLikeDeclaration;
  readonly element: TemplateElement;
}

function declaresInput(node: ts.Node | undefined): node is ts.CallExpression {
  if (!node || !ts.isCallExpression(node)) return false;
  const name = lastNameOf(receiverOf(node, requiredMethod) ?? node.expression);
  return !!name && ANGULAR_COMPONENT.inputDeclarers.includes(name.text);
}

/** Reads an input's alias from its options. An input with a `transform` is left out, since that may return anything. */
function inputWithOptions(name: string, options: ts.Node | undefined): ComponentInput | undefined {
  if (propertyOfLiteral(options, transformKey)) return undefined;
  return { name: stringOf(options) ?? stringOf(propertyOfLiteral(options, aliasKey)) ?? name };
}

/** Finds a member in a decorator's `inputs`, whose entries are `'member'`, `'member: alias'` or `{ name, alias }`. */
function listedInput(owner: ts.ClassLikeDeclaration, member: string): ComponentInput | undefined {
  const list = decoratorOption(owner, inputsKey);
  return firstResult(list && ts.isArrayLiteralExpression(list) ? list.elements : [], (entry) => {
    if (stringOf(propertyOfLiteral(entry, 'name')) === member) return inputWithOptions(member, entry);
    const [name, alias = name] = stringOf(entry)?.split(/\s*:\s*/) ?? [];
    return name === member ? { name: alias } : undefined;
  });
}

/** The input that a field or a setter declares, if it is one. */
export function inputOf(
  project: Project,
  owner: ts.ClassLikeDeclaration,
  member: ts.Node,
): ComponentInput | undefined {
  if (!ts.isPropertyDeclaration(member) && !ts.isSetAccessor(member)) return undefined;
  const name = member.name.getText();
  if (ts.isPropertyDeclaration(member) && declaresInput(member.initializer)) {
    const { arguments: args } = member.initializer;
    const [defaultValue, options] = receiverOf(member.initializer, requiredMethod)
      ? [undefined, ...args]
      : args;
    const input = inputWithOptions(name, options);
    return input && { ...input, isSignal: true, defaultValue };
  }
  // The decorator of a setter may be written on its getter.
  const namesakes = (member.parent as ts.ClassLikeDeclaration).members.filter(
    (other) => (other.name as ts.Identifier | undefined)?.text === name,
  );
  const decorator = namesakes.flatMap(decoratorsOf).find(declaresInput);
  if (decorator) return inputWithOptions(name, decorator.arguments[0]);
  return firstResult(inheritanceChain(project, owner), (classNode) => listedInput(classNode, name));
}

/** One alternative of a selector, reduced to its tag and the names of its attributes. */
interface Selector {
  readonly tag: string;
  readonly attributes: readonly string[];
}

function selectorsOf(owner: ts.ClassLikeDeclaration): Selector[] {
  const text = stringOf(decoratorOption(owner, selectorKey)) ?? '';
  return text
    .replace(/:not\([^)]*\)/g, '')
    .split(',')
    .map((part) => ({
      tag: /^[\w-]*/.exec(part.trim())?.[0] ?? '',
      attributes: [...part.matchAll(/\[([^\]=]+)/g)].map(([, name]) => name.replaceAll('\\', '')),
    }))
    .filter(({ tag, attributes }) => tag || attributes.length > 0);
}

function matches({ tag, attributes }: Selector, element: TemplateElement): boolean {
  return (!tag || tag === element.tag) && attributes.every((name) => element.attributes.includes(name));
}

const templatesOf = memoizeWeakly(({ classes }: Project) =>
  classes.map((parent) => ({ parent, text: templateOf(parent) })),
);

const componentsByWord = memoizeWeakly((project: Project) => {
  const components = new Map<string, ts.ClassLikeDeclaration[]>();
  for (const { parent, text } of templatesOf(project))
    for (const word of new Set(text.match(/[\w$]+/g))) appendTo(components, word, parent);
  return components;
});

/** The components whose templates have a word. Parsing a template is slow, so callers start with this. */
export function componentsMentioning(project: Project, word: string): readonly ts.ClassLikeDeclaration[] {
  return componentsByWord(project).get(word) ?? [];
}

/** The elements that use a component or a directive and bind something. Only templates that name it are parsed. */
export const usesOfComponent = memoizeFor(
  (project: Project, owner: ts.ClassLikeDeclaration): ComponentUse[] => {
    const selectors = selectorsOf(owner);
    if (selectors.length === 0) return [];
    return templatesOf(project)
      .filter(({ text }) =>
        selectors.some(({ tag, attributes }) => text.includes(attributes[0] ?? `<${tag}`)),
      )
      .flatMap(({ parent, text }) =>
        parseTemplate(parent, text).elements.map((element) => ({ parent, element })),
      )
      .filter(({ element }) => selectors.some((selector) => matches(selector, element)));
  },
);
