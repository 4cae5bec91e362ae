// Error-first callbacks wrapped in futures: load two resources in parallel, decode, clean up.
import { deferredFuture, flatMap, map, sink, task, wait, zip } from 'rxjs-combine';
import type { Publisher } from 'rxjs-combine';

export class LoadError extends Error {
  override readonly name = 'LoadError';
}
export class ImageError extends Error {
  override readonly name = 'ImageError';
}
export interface Image {
  profile: string;
  pixels: string[];
}

type Callback<T, E> = (error: E | null, value?: T) => void;

// The callback API that we are given.
const files: Record<string, string> = { 'profile.txt': 'sRGB', 'cat.dat': '#. #', 'blank.dat': '' };
function loadResource(path: string, done: Callback<string, LoadError>): void {
  setTimeout(() => (path in files ? done(null, files[path]) : done(new LoadError(`No ${path}`))), 5);
}
function decodeImage(profile: string, data: string, done: Callback<Image, ImageError>): void {
  setTimeout(
    () => (data ? done(null, { profile, pixels: [...data] }) : done(new ImageError('No pixels'))),
    5,
  );
}
function cleanUpImage(image: Image, done: Callback<Image, never>): void {
  setTimeout(() => done(null, { ...image, pixels: image.pixels.filter((pixel) => pixel !== ' ') }), 5);
}

function wrap<Args extends unknown[], T, E>(call: (...args: [...Args, Callback<T, E>]) => void) {
  return (...args: Args): Publisher<T, E> =>
    deferredFuture((resolve, reject) =>
      call(...args, (error, value) => (error ? reject(error) : resolve(value as T))),
    );
}
const load = wrap(loadResource);
const decode = wrap(decodeImage);
const cleanUp = wrap(cleanUpImage);

export const withChain = (path: string) =>
  zip(load('profile.txt'), load(path)).pipe(
    flatMap(([profile, data]) => decode(profile, data)),
    flatMap(cleanUp),
  );

export const withTask = (path: string) =>
  task(function* () {
    const [profile, data] = yield* wait(zip(load('profile.txt'), load(path)));
    const image = yield* wait(decode(profile, data));
    return yield* wait(cleanUp(image));
  });

if (require.main === module) {
  for (const [style, process] of Object.entries({ chain: withChain, task: withTask })) {
    for (const path of ['missing.dat', 'blank.dat', 'cat.dat']) {
      sink(process(path).pipe(map(({ profile, pixels }) => `${pixels.join('')} in ${profile}`)), {
        next: (text) => console.log(`${style} ${path}: ${text}`),
        error: (e) => console.log(`${style} ${path}: ${e.name}, ${e.message}`),
      });
    }
  }
}
