import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';
import setupPage from './src/setup/build.js';

const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const NO_MAP = { mappings: '' };

/** Templates and styles are imported as minified strings. */
const assets = () => ({
  name: 'assets',
  async transform(source, id) {
    const minified = id.endsWith('.css') ? (await transform(source, { loader: 'css', minify: true })).code
      : id.endsWith('.html') && source.replace(/>\s+</g, '><').replace(/\s+/g, ' ').replace(/(?<=data-bind="[^"]*) ?([:,{}?=]) /g, '$1');
    return minified ? { code: `export default ${JSON.stringify(minified.trim())};`, map: NO_MAP } : null;
  },
});

/**
 * Knockout would define a global, or register with the page's AMD loader, and would hand its events and clean-up to the
 * page's jQuery. Here it sees none of the three.
 */
const privateKnockout = () => ({
  name: 'private-knockout',
  transform(source, id) {
    if (!id.endsWith('knockout-latest.js')) return null;
    const withoutJQuery = source.replace(/\b\w+\.jQuery\b/g, 'void 0');
    if (withoutJQuery === source) this.error('Knockout no longer looks for jQuery in the way that this build expects.');
    return { code: `const ko = {};\n(function (define, exports, module, jQuery) {\n${withoutJQuery}\n})(void 0, ko, {});\nexport default ko;`, map: NO_MAP };
  },
});

const compile = () => [nodeResolve({ extensions: ['.ts', '.js'] }), assets(), esbuild({ target: 'es2022' })];

export default [
  {
    input: 'src/bundle.ts',
    output: { file: 'dist/knockform.min.js', format: 'iife', sourcemap: true, banner: `/*! Knockform ${version} | MIT licence */` },
    // ASCII, because SharePoint serves a script with no charset.
    plugins: [privateKnockout(), ...compile(), terser({ ecma: 2022, compress: { passes: 2 }, format: { ascii_only: true } })],
  },
  {
    input: 'src/index.ts',
    external: ['knockout'],
    output: { file: 'dist/knockform.js', format: 'es', sourcemap: true },
    plugins: compile(),
  },
  setupPage,
];
