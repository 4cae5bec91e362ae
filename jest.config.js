// eslint-disable-next-line @typescript-eslint/no-require-imports -- Jest reads this file as CommonJS.
const { availableParallelism } = require('node:os');

/** @type {import('jest').Config} */
module.exports = {
  testEnvironment: '<rootDir>/spec/support/warm/environment.cjs',
  testSequencer: '<rootDir>/spec/support/sequencer.cjs',
  // Jest leaves one core free, which would halve the speed on two.
  ...(availableParallelism() === 2 && { maxWorkers: 2 }),
  roots: ['<rootDir>/spec', '<rootDir>/tools/spec'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 120_000,
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'spec/tsconfig.json' }] },
  moduleNameMapper: {
    '^typescript$': '<rootDir>/spec/support/warm/typescript.cjs',
    // Specs import the package by name, as users do, and get its source.
    '^rxjs-combine$': '<rootDir>/lib/index.ts',
    '^rxjs-combine/eslint$': '<rootDir>/tools/eslint/index.ts',
    '^rxjs-combine/(ajax|fetch|webSocket|angular|ngrx/.*)$': '<rootDir>/lib/edges/$1/index.ts',
    '^rxjs-combine/(.*)$': '<rootDir>/lib/$1/index.ts',
  },
  setupFilesAfterEnv: ['<rootDir>/spec/support/unhandled.ts', '<rootDir>/spec/support/stacks.ts'],
};
