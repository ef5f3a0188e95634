export * from './dist/types/src/index.js';

/** In a plain script, `/// <reference types="knockform" />` types the bundle's global. */
export as namespace Knockform;
