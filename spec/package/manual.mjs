// Compiles and runs the manual's blocks that need a framework, in the project that the command line names.
import assert from 'node:assert/strict';
import { allBlocks, needsFramework } from '../../scripts/docs/blocks.mjs';
import { verify } from '../../scripts/docs/verify.mjs';

const blocks = allBlocks().filter(needsFramework);
assert.ok(blocks.length >= 4);
// They go one by one, since a block that registers a failure does so for its whole program.
for (const block of blocks) assert.deepEqual(await verify([block], `${process.argv[2]}/docs`), []);
console.log('as stated');
