import { http, tryStream } from './trials.js';

await tryStream('HttpClient.get', () => http.get('/'));
await tryStream('HttpClient.head', () => http.head('/'));
await tryStream('HttpClient.delete', () => http.delete('/'));
await tryStream('HttpClient.options', () => http.options('/'));
await tryStream('HttpClient.post', () => http.post('/', {}));
await tryStream('HttpClient.put', () => http.put('/', {}));
await tryStream('HttpClient.patch', () => http.patch('/', {}));
await tryStream('HttpClient.request', () => http.request('GET', '/'));
await tryStream('HttpClient.jsonp', () => http.jsonp('/', 'callback'));
