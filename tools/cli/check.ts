// Runs the analysis of `check` inside the calling process and prints nothing, which is how the specs use it.
export { examine } from './commands/examine';
