// What the launcher loads, once it has the project's TypeScript.

export { check } from './check';
export { migrate } from './migrate';
