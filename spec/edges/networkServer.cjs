// The local server for the cases in networkCases.cjs.
const { once } = require('node:events');
const { createServer } = require('node:http');
const { WebSocketServer } = require('ws');

const onConnection = {
  '/echo': (socket) => socket.on('message', (data) => socket.send(`${data}`)),
  '/clean': (socket) => socket.send('1', () => socket.close(4001, 'Leaving')),
  '/not-json': (socket) => socket.send('{'),
  '/drop': (socket) => socket.on('message', () => socket.terminate()),
};

/** Starts the server on a free loopback port. `files` maps further paths to their text. */
exports.startServer = async (files = {}) => {
  const stalled = [];
  const server = createServer((request, response) => {
    const { url } = request;
    if (url in files)
      response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript').end(files[url]);
    else if (url === '/hang-up') request.socket.destroy();
    else if (url === '/stall') {
      stalled.push(once(response, 'close'));
      // A browser may hold the headers back until it has seen enough of the body to guess its type.
      response.setHeader('content-type', 'application/octet-stream').write('x'.repeat(2048));
    } else if (url === '/when-cancelled') void Promise.all(stalled).then(() => response.end('cancelled'));
    else response.writeHead(Number(url.slice(1)) || 404).end(request.method);
  });
  const sockets = new WebSocketServer({ server, verifyClient: ({ req }) => req.url in onConnection });
  sockets.on('connection', (socket, { url }) => onConnection[url](socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
};
