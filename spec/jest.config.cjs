// `npm run test:library`: the quick check of a change to the library. `npm test` also runs what is left out here.
const all = require('../jest.config.js');

/** @type {import('jest').Config} */
module.exports = {
  ...all,
  rootDir: '..',
  roots: ['<rootDir>/spec'],
  // These test the manual, and run the tools for its examples.
  testPathIgnorePatterns: ['<rootDir>/spec/docs'],
  // The older compilers take seven times as long each.
  globals: { compilers: ['typescript-7'] },
};
