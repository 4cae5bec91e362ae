// microbundle reads this file when it bundles the library.
module.exports = {
  presets: [['@babel/preset-env', { targets: { node: '20' } }]],
  // Doc comments are shipped once, in the declarations, which is where an editor looks for them.
  shouldPrintComment: (text) => !text.startsWith('*'),
};
