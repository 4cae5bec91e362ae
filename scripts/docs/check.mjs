// Checks the code blocks of the given files, or of the whole manual.
import { allBlocks, blocksIn, needsFramework } from './blocks.mjs';
import { verify } from './verify.mjs';

const paths = process.argv.slice(2);
const blocks = (paths.length ? paths.flatMap(blocksIn) : allBlocks()).filter(
  (block) => !needsFramework(block),
);
const faults = await verify(blocks, `.scratch/docs-${process.pid}`);
for (const fault of faults) console.error(`${fault}\n`);
console.log(`${blocks.length} code blocks, ${faults.length} faults`);
process.exitCode = faults.length ? 1 : 0;
