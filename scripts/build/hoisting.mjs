// TypeScript exports its API as some two thousand getters on one object, so V8 can inline no call such as
// `ts.isIdentifier(node)`. The analysis makes millions of those. Reading each export once, into a constant, takes
// about a tenth off its time.

const IMPORT = /^var ts__default = .*;$/m;
const USE = /\bts__default\["default"\]\.(\w+)/g;

/** Makes a CommonJS bundle read the exports of TypeScript that it uses once, when it is loaded. */
export function hoistCompilerApi(code) {
  const names = new Set([...code.matchAll(USE)].map(([, name]) => name));
  if (names.size === 0 || !IMPORT.test(code))
    throw new Error('The bundler has changed how it imports TypeScript. Update scripts/build/hoisting.mjs.');
  const constants = [...names].map((name) => `\nconst ts_${name} = ts.${name};`).join('');
  return code.replace(USE, 'ts_$1').replace(IMPORT, (line) => line + constants);
}
