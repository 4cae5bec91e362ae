import { draw } from './draw';

addEventListener('message', async ({ data: code }: MessageEvent<string>) => {
  postMessage('started');
  postMessage(await draw(code));
});
