// Jest gives each spec file a new sandbox, where every module is loaded and optimised again from nothing. This file
// runs outside the sandboxes, so what it hands to them as `warm` lasts as long as the worker does.
const { AsyncLocalStorage } = require('node:async_hooks');
const { availableParallelism } = require('node:os');
const { setFlagsFromString } = require('node:v8');
const { runInContext } = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');
const { runCommand } = require('./command.cjs');
const { loadCompiler } = require('./compilers.cjs');

// V8 optimises code on a background thread, which takes a third of all processor time in these specs. Where no core is
// free for that, it is quicker to optimise only what is very hot. Later versions of Node no longer have this flag.
if (availableParallelism() <= 2 && process.version.startsWith('v20.'))
  setFlagsFromString('--interrupt-budget=700000');

/**
 * In a sandbox, each read of a global goes through a proxy, and takes about thirty times as long as it should.
 * Constants of the same names are read at full speed. Timers and `Date` are left out, because fake timers replace them.
 */
const BUILT_INS = `Array, Boolean, Error, Function, JSON, Map, Math, Number, Object, Promise, Reflect, RegExp, Set,
  String, Symbol, WeakMap, WeakSet`;

// Jest makes an AsyncLocalStorage for each spec file, and never disables it. Before Node 24, every new promise visits all
// that are enabled, so each file would make the promises of the later ones slower.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
    this.global.warm = { loadCompiler, runCommand };
  }

  async teardown() {
    for (const storage of storages) storage.disable();
    storages.clear();
    await super.teardown();
  }
};
