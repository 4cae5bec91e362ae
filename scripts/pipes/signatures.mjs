// The parts from which ladders.mjs builds its overloads. Types and parameters are pieces of TypeScript text.

/** The whole numbers from `first` to `last`. */
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** The names `R1`, `R2` and so on, for the results of the steps from `first` to `last`. */
export const results = (first, last) => range(first, last).map((n) => `R${n}`);

/** The names `A`, `B` and so on, which RxJS gives to the outputs of the steps. */
export const letters = (count) => [...'ABCDEFGHI'.slice(0, count)];

/** Type parameters for all of `names` but the first. Each defaults to the one before, in case its step is left out. */
export const defaulting = (names, constraint) =>
  names.slice(1).map((name, i) => `${name}${constraint ? ` extends ${constraint}` : ''} = ${names[i]}`);

/** The types of the steps that lead from each of `types` to the next. */
export const steps = (types, step = 'Step') => types.slice(1).map((to, i) => `${step}<${types[i]}, ${to}>`);

/** Steps that may be left out, but may not be `undefined`. `Nothing` in lib/types/steps.ts explains how. */
export const omissible = (types) => types.map((type) => `${type} | Gap | void`);

/** The type parameter that `omissible` needs. */
export const GAP = 'Gap extends Nothing = never';

/** Parameters of the given types, named `op1`, `op2` and so on. Those after the first `required` are optional. */
export const numbered = (prefix, types, required = types.length) =>
  types.map((type, i) => `${prefix}${i + 1}${i < required ? '' : '?'}: ${type}`);

/** Prints an overload after `name`, which is empty for a call signature. `self` is the type of `this`. */
export function print(name, { doc, typeParameters = [], self, parameters = [], returns }) {
  const lines = [doc ?? []].flat();
  const comment =
    lines.length > 1
      ? ['/**', ...lines.map((line) => ` * ${line}`), ' */']
      : lines.map((line) => `/** ${line} */`);
  const generics = typeParameters.length ? `<${typeParameters.join(', ')}>` : '';
  const all = self ? [`this: ${self}`, ...parameters] : parameters;
  return [...comment, `${name}${generics}(${all.join(', ')}): ${returns};`].join('\n');
}
