import { expectTypeOf as type } from 'expect-type';
import type { DecodingError, FailureOf, HttpError, OutputOf, Publisher, UrlError } from 'rxjs-combine';
import type { articleOrPlaceholder, fetchArticle } from '../../examples/branching-client';
import type { JobFailed, watchJob } from '../../examples/handling/polling';
import type { livePrices, Update } from '../../examples/handling/reconnect';
import type { createClient, SignedOut } from '../../examples/handling/renewal';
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

type RequestFailure = UrlError | HttpError | DecodingError;
type<FailureOf<ReturnType<ReturnType<typeof createClient>>>>().toEqualTypeOf<RequestFailure | SignedOut>();
type<ReturnType<typeof watchJob>>().toEqualTypeOf<Publisher<string | number, RequestFailure | JobFailed>>();
type<OutputOf<ReturnType<typeof livePrices>>>().toEqualTypeOf<Update>();
type<FailureOf<ReturnType<typeof livePrices>>['name']>().toEqualTypeOf<
  'SyntaxError' | 'SecurityError' | 'TypeError'
>();
