import { expectTypeOf as type } from 'expect-type';
import type { DecodingError, FailureOf, HttpError, OutputOf, Publisher, UrlError } from 'rxjs-combine';
import type { articleOrPlaceholder, fetchArticle } from '../../examples/branching-client';
import type { Image, ImageError, LoadError, withChain, withTask } from '../../examples/image-pipeline';
import type { contacts, ReadError } from '../../examples/permission-flow';
import type { SensorFault, TooHot, withMapError, withOnThrow } from '../../examples/temperature-monitor';

type<ReturnType<typeof withChain>>().toEqualTypeOf<Publisher<Image, LoadError | ImageError>>();
type<ReturnType<typeof withTask>>().toEqualTypeOf<Publisher<Image, LoadError | ImageError>>();

type<ReturnType<typeof contacts>>().toEqualTypeOf<Publisher<string[], 'refused' | ReadError>>();

type Fetched = ReturnType<typeof fetchArticle>;
type Shown = ReturnType<typeof articleOrPlaceholder>;
type<FailureOf<Fetched>>().toEqualTypeOf<
  UrlError | HttpError | DecodingError | { readonly name: 'NotFound' }
>();
type<FailureOf<Shown>>().toEqualTypeOf<never>();
type<OutputOf<Shown>['kind']>().toEqualTypeOf<'moved' | 'raw' | 'article' | 'placeholder'>();

type<typeof withMapError>().toEqualTypeOf<Publisher<number, TooHot | SensorFault>>();
type<typeof withOnThrow>().toEqualTypeOf<Publisher<number, TooHot | SensorFault>>();
