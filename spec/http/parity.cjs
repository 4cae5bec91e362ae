// Arguments on which `dataTask` is compared with `fetch`, in Node and in a browser, and the server's side of that.

const bytes = (text) => new TextEncoder().encode(text);
const streamOf = (text) => new Blob([text]).stream();
const post = (url, body, more) => new Request(url, { method: 'POST', body, ...more });
const headers = { 'x-id': '7' };

function form() {
  const data = new FormData();
  data.append('name', 'value');
  data.append('file', new Blob(['content'], { type: 'text/csv' }), 'file.csv');
  return data;
}

/** Each makes fresh arguments from the URL of `echo`. */
const cases = {
  'a URL object': (url) => [new URL(url)],
  'a Request as init': (url) => [url, new Request(`${url}?other`, { method: 'DELETE', headers })],
  'an init that inherits': (url) => [url, Object.create({ method: 'PUT', headers, body: 'inherited' })],
  'an init with getters': (url) => [
    url,
    new (class {
      get method() {
        return 'PATCH';
      }
    })(),
  ],
  'undefined members': (url) => [post(url, 'kept', { headers }), { method: undefined, body: undefined }],
  'a null body': (url) => [post(url, 'kept'), { body: null }],
  'no referrer': (url) => [new Request(url, { referrer: '' })],
  'a referrer and a policy': (url) => [
    new Request(url, { referrer: `${url}/from`, referrerPolicy: 'origin' }),
  ],
  'a referrer on a POST': (url) => [post(url, 'text', { referrer: `${url}/from` })],
  'a referrer that init resets': (url) => [new Request(url, { referrer: '' }), { headers }],
  'FormData with headers and duplex': (url) => [
    url,
    { method: 'POST', body: form(), headers, duplex: 'half' },
  ],
  'URLSearchParams with headers and duplex': (url) => [
    url,
    { method: 'POST', body: new URLSearchParams('a=1'), headers, duplex: 'half' },
  ],
  'a typed Blob': (url) => [url, { method: 'POST', body: new Blob(['x'], { type: 'image/png' }) }],
  'a Request with text': (url) => [post(url, 'text', { headers })],
  'a Request with bytes': (url) => [post(url, bytes('bytes'))],
  'a Request with an empty body': (url) => [post(url, '')],
  'a Request with FormData': (url) => [post(url, form())],
  'a Request whose headers init replaces': (url) => [post(url, 'text'), { headers }],
  'a Request whose body init replaces': (url) => [post(url, 'old'), { body: 'new' }],
  'a Request that is redirected': (url) => [post(`${url}?redirect`, 'again')],
  'a Request with keepalive': (url) => [post(url, 'text', { keepalive: true })],
  'a Request with a stream': (url) => [post(url, streamOf('streamed'), { duplex: 'half' })],
  'a Request with a body as init': (url) => [url, post(url, 'from init')],
  'a stream': (url) => [url, { method: 'POST', body: streamOf('streamed'), duplex: 'half', headers }],
  'a stream without duplex': (url) => [url, { method: 'POST', body: streamOf('streamed') }],
  'a GET with a body': (url) => [url, { body: 'none' }],
};

/**
 * The Fetch standard resets the referrer of a Request only if `init` has a member. Node 24.16 resets it even without
 * an `init`, so there `fetch` has to be given it again to send what the standard says.
 */
function standardFetch(input, init) {
  const losesReferrer =
    input instanceof Request &&
    !init &&
    new Request(new Request(input.url, { referrer: '' })).referrer !== '';
  return fetch(
    input,
    losesReferrer ? { referrer: input.referrer, referrerPolicy: input.referrerPolicy } : init,
  );
}

/** For each case, what the server saw from `fetch`, and from two attempts of one `dataTask`. */
async function compare(c, url) {
  const refused = () => 'refused';
  const seen = {};
  for (const [name, make] of Object.entries(cases)) {
    const expected = await standardFetch(...make(url)).then((response) => response.text(), refused);
    const request = c.dataTask(...make(url));
    const attempt = () => c.firstValue(request).then(({ data }) => new TextDecoder().decode(data), refused);
    seen[name] = [expected, await attempt(), await attempt()];
  }
  return seen;
}

/** Answers with the request that it got. */
async function echo(request, response) {
  let body = '';
  for await (const chunk of request) body += chunk;
  if (request.url.endsWith('?redirect')) return response.writeHead(307, { location: '?redirected' }).end();
  const headers = { ...request.headers };
  const boundary = /boundary=(.*)/.exec(headers['content-type'])?.[1];
  // A boundary is random, and in Firefox so is its length.
  if (boundary && headers['content-length'])
    headers['content-length'] -= (body.split(boundary).length - 1) * boundary.length;
  const seen = JSON.stringify([request.method, request.url, Object.entries(headers).sort(), body]);
  response
    .setHeader('cache-control', 'no-store')
    .end(boundary ? seen.replaceAll(boundary, 'BOUNDARY') : seen);
}

module.exports = { compare, echo };
