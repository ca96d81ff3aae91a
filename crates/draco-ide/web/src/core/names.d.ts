// The hashed names of the core's files, from the site's root. `bundle-core.js` defines them.

declare const CORE_MODULE: string;
declare const CORE_PLAIN: string;
declare const CORE_WORKER: string;
