// Loads each version of TypeScript once, and lets its programs share the declaration files that they have parsed.
// Parsing the standard library, RxJS and Angular takes far longer than compiling the few lines of a case.
const { realpathSync } = require('node:fs');

/** Each set of compiler settings has its own copy of the files, so only the most recent sets are kept. */
const KEPT_SETTINGS = 4;

const isLibrary = (name) => /\/(node_modules|dist)\/.*\.d\.[cm]?ts$/.test(name);

/** No spec changes the installed packages, so the compiler need not ask the disk about them twice. */
function rememberInstalledFiles(sys) {
  const installed = `${realpathSync(`${__dirname}/../../../node_modules`).replaceAll('\\', '/')}/`;
  for (const method of ['fileExists', 'directoryExists', 'realpath', 'readFile']) {
    const ask = sys[method];
    const answers = new Map();
    sys[method] = (path, ...rest) => {
      if (!path.startsWith(installed)) return ask(path, ...rest);
      if (!answers.has(path)) answers.set(path, ask(path, ...rest));
      return answers.get(path);
    };
  }
}

/** A copy of the `typescript` module whose compiler hosts share files, by the same rules as an editor's projects. */
function withSharedFiles(ts) {
  const registry = ts.createDocumentRegistry();
  const bySettings = new Map();

  function filesFor(options) {
    const settings = registry.getKeyForCompilationSettings(options);
    const files = bySettings.get(settings) ?? new Map();
    bySettings.delete(settings);
    bySettings.set(settings, files);
    if (bySettings.size > KEPT_SETTINGS) bySettings.delete(bySettings.keys().next().value);
    return files;
  }

  function createCompilerHost(options, setParentNodes) {
    const host = ts.createCompilerHost(options, setParentNodes);
    const parse = host.getSourceFile;
    const files = filesFor(options);
    host.getSourceFile = (name, how, ...rest) => {
      if (!isLibrary(name)) return parse(name, how, ...rest);
      const { languageVersion = how, impliedNodeFormat, jsDocParsingMode } = how;
      const key = [name, languageVersion, impliedNodeFormat, jsDocParsingMode, !!setParentNodes].join();
      // The text is compared every time, so a case that changes a library of its own never gets the old one.
      if (!files.get(key) || files.get(key).text !== host.readFile(name))
        files.set(key, parse(name, how, ...rest));
      return files.get(key);
    };
    return host;
  }

  function createProgram(first, options, host, ...rest) {
    return Array.isArray(first)
      ? ts.createProgram(first, options, host ?? createCompilerHost(options), ...rest)
      : ts.createProgram({ ...first, host: first.host ?? createCompilerHost(first.options) });
  }

  rememberInstalledFiles(ts.sys);
  // TypeScript remembers the first working directory that it sees, and each command has its own.
  ts.sys.getCurrentDirectory = () => process.cwd();
  return { ...ts, createCompilerHost, createProgram };
}

const loaded = new Map();

/** The compiler that is installed under `name`, such as `typescript` or `typescript-6`. */
exports.loadCompiler = (name) => {
  if (!loaded.has(name)) loaded.set(name, withSharedFiles(require(name)));
  return loaded.get(name);
};
