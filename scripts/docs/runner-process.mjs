// The process behind runner.mjs. An uncaught error ends it, as it would end a process that runs one script.
import { pathToFileURL } from 'node:url';

let stdout;

process.stdout.write = (text) => {
  stdout += text;
  return true;
};

process.on('message', async (script) => {
  let hasLoaded = false;
  stdout = '';
  // Without the channel, the event loop runs empty at the moment when the script's own process would end.
  process.channel.unref();
  process.once('beforeExit', () => {
    if (!hasLoaded) throw new Error('A top-level await never settled.');
    process.channel.ref();
    process.send(stdout);
  });
  await import(pathToFileURL(script));
  hasLoaded = true;
});
