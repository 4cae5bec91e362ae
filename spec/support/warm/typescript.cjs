// Inside a spec, jest.config.js makes every import of `typescript` lead here.
module.exports = globalThis.warm.loadCompiler('typescript');
