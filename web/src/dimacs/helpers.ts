// How many workers a long search gets. The package fits their number to the memory.

const HELP_AFTER_MS = 2000;
/** More would gain little, and make a laptop loud. */
const MOST_WORKERS = 8;
/** From this many cores on, one is left for the page and for other programs. */
const MANY_CORES = 5;

const cores = navigator.hardwareConcurrency || 1;
const threads = Math.min(cores >= MANY_CORES ? cores - 1 : cores, MOST_WORKERS);

export const canHaveHelpers = threads > 1;
/** For the options of `solve`. */
export const withHelpers = { threads, helpAfterMs: HELP_AFTER_MS };
