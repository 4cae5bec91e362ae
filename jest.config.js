/** @type {import('jest').Config} */
module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 120_000,
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'spec/tsconfig.json' }] },
  // Specs import the package by name, as users do, and get its source.
  moduleNameMapper: {
    '^rxjs-combine$': '<rootDir>/lib/index.ts',
    '^rxjs-combine/eslint$': '<rootDir>/lib/tools/eslint/index.ts',
    '^rxjs-combine/(ajax|angular|ngrx/.*)$': '<rootDir>/lib/edges/$1/index.ts',
    '^rxjs-combine/(.*)$': '<rootDir>/lib/$1/index.ts',
  },
  setupFilesAfterEnv: ['<rootDir>/spec/support/unhandled.ts'],
};
