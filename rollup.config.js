import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';
import { eagerStartUp } from './build/eager-start-up.js';
import { internalNames } from './build/internal-names.js';
import { privateKnockout } from './build/private-knockout.js';
import setupPage from './src/setup/build.js';

const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const NO_MAP = { mappings: '' };

/** Templates and styles are imported as minified strings. */
const assets = () => ({
  name: 'assets',
  async transform(source, id) {
    const minified = id.endsWith('.css') ? (await transform(source, { loader: 'css', minify: true })).code
      : id.endsWith('.html') && source.replace(/>\s+</g, '><').replace(/\s+/g, ' ')
        .replace(/data-bind="[^"]*/g, (binding) => binding.replace(/('[^']*')| ?([^\w\s'$]+) ?/g, '$1$2'));
    return minified ? { code: `export default ${JSON.stringify(minified.trim())};`, map: NO_MAP } : null;
  },
});

/** One keyword compresses better than two, and the type checker has already kept constants constant. */
const onlyLet = () => ({ name: 'only-let', renderChunk: (code) => ({ code: code.replace(/^(\s*(?:for \()?)const /gm, '$1let   '), map: null }) });

const compile = () => [nodeResolve({ extensions: ['.ts', '.js'] }), assets(), esbuild({ target: 'es2022' })];

export default [
  {
    input: 'src/bundle.ts',
    output: { file: 'dist/knockform.min.js', format: 'iife', sourcemap: true, banner: `/*! Knockform ${version} | MIT licence */` },
    // ASCII, because SharePoint serves a script with no charset.
    plugins: [privateKnockout(), ...compile(), onlyLet(), terser({
      ecma: 2022,
      compress: { passes: 2, inline: 1, unsafe_arrows: true, unsafe_methods: true, keep_fargs: false },
      mangle: { properties: { regex: internalNames() } },
      // One kind of quote compresses better, and the bundle is never inlined in a page.
      format: { ascii_only: true, quote_style: 1, inline_script: false },
    }), eagerStartUp()],
  },
  {
    input: 'src/index.ts',
    external: ['knockout'],
    output: { file: 'dist/knockform.js', format: 'es', sourcemap: true },
    plugins: compile(),
  },
  setupPage,
];
