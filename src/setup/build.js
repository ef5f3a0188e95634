import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import esbuild from 'rollup-plugin-esbuild';

const source = (name) => fileURLToPath(new URL(name, import.meta.url));

/** What ASP.NET would take for server markup, what would end the inline script, and what depends on the file's encoding. */
const UNSAFE_IN_PAGE = /<%|<!--|runat\s*=|[^\t\n\r -~]/i;
const UNSAFE_IN_SCRIPT = /<\/?script/i;

/** Puts the script and the styles inside page.html, so that there is one file to upload. */
function inlinePage() {
  return {
    name: 'inline-page',
    buildStart() {
      for (const name of ['page.html', 'page.css']) this.addWatchFile(source(name));
    },
    generateBundle(_, bundle) {
      const [chunk] = Object.values(bundle);
      const page = readFileSync(source('page.html'), 'utf8')
        .replace('/* page.css */', () => `\n${readFileSync(source('page.css'), 'utf8')}`)
        .replace('/* main.ts */', () => `\n${chunk.code}`);
      const unsafe = UNSAFE_IN_SCRIPT.exec(chunk.code) ?? UNSAFE_IN_PAGE.exec(page);
      if (unsafe) this.error(`The setup page must not contain "${unsafe[0]}".`);
      chunk.code = page;
    },
  };
}

/** Left unminified: whoever uploads a page that changes their site should be able to read it. */
export default {
  input: source('main.ts'),
  output: { file: 'dist/knockform-setup.aspx', format: 'iife' },
  plugins: [esbuild({ target: 'es2022', charset: 'ascii', sourceMap: false }), inlinePage()],
};
