import type { Scenarios } from './scenario';
import async from './scenarios/async';
import combine from './scenarios/combine';
import debug from './scenarios/debug';
import failure from './scenarios/failure';
import filter from './scenarios/filter';
import flatten from './scenarios/flatten';
import http from './scenarios/http';
import match from './scenarios/match';
import reduce from './scenarios/reduce';
import select from './scenarios/select';
import share from './scenarios/share';
import slice from './scenarios/slice';
import sources from './scenarios/sources';
import time from './scenarios/time';
import transform from './scenarios/transform';

export const scenarios: Scenarios = {
  ...sources,
  ...failure,
  ...transform,
  ...flatten,
  ...filter,
  ...reduce,
  ...match,
  ...select,
  ...slice,
  ...combine,
  ...time,
  ...share,
  ...debug,
  ...async,
  ...http,
};
