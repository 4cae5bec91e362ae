import { flatMapLoadable, map } from 'rxjs-combine/rxjs';

// Loading b fails. Move c closer to b, and b is cancelled before it can.
const load = (id: string) => cold(id === 'b' ? '--#' : '--(r|)', { r: id }, 'offline');

export const ids = hot('-a---b---c---|');

// A failure becomes a state, so the stream goes on.
const states = ids.pipe(flatMapLoadable(load));

export const status = states.pipe(map((state) => state.status));
