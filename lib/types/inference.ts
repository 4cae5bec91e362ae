// Types that steer what the compiler infers.
import type { ErrorNotification } from 'rxjs';

/** RxJS's own `any`. */
export type Loose = ErrorNotification['error'];

/** Nothing is inferred from this type. Unlike `NoInfer`, it disappears once `T` is known. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/**
 * Evaluates to `T` when the call is resolved, and nothing is inferred from it. `_` is a type parameter of the function,
 * which nothing infers, so it is always `unknown`.
 */
export type Later<T, _> = [T][_ extends unknown ? 0 : never];

/** Evaluates to `Result`, since `_` is always `unknown`. The other branch is where the compiler infers `Inferred`. */
export type Inferring<Result, Inferred, _> = _ extends unknown ? Result : Inferred;
