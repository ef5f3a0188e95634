import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readKnockout } from './private-knockout.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Files that name what users, SharePoint or stored data know: none of their words may be shortened. */
const OUTWARD = /(index|bundle|config|types|translations|host|context|stored)\.ts$/;

/** Members of those files that are read by a user's template or from storage. */
const ALSO_PUBLIC = ['template', 'viewModel', 'params', 'style', 'groups', 'until', 'user', 'editable', 'isEmpty', 'choices', 'raw', 'resultControl', 'candidateControl', 'setRawText', 'retrieveTerms'];

const words = (text) => text.match(/[\w$]+/g) ?? [];

function sources() {
  return ['src', 'components', 'bindings']
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name).replaceAll('\\', '/')))
    .filter((path) => /\.(ts|html)$/.test(path) && !path.startsWith('src/setup/'))
    .map((path) => ({ path, text: readFileSync(join(ROOT, path), 'utf8').replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '') }));
}

/**
 * The property names that the minifier may shorten. Of Knockout's, those that its own minified build shortens.
 * Of ours, the members of classes and interfaces that no template, string or outward file mentions.
 */
export function internalNames() {
  const files = sources();
  const ourWords = new Set(files.flatMap(({ text }) => words(text)));
  const kept = new Set([
    ...ALSO_PUBLIC,
    ...words(readKnockout('knockout-latest.js')),
    ...files.flatMap(({ path, text }) => words(path.endsWith('.html') || (OUTWARD.test(path) && !/^components.*index/.test(path)) ? text : (text.match(/'[\w$]+'/g) ?? []).join())),
  ]);
  const members = files.flatMap(({ text }) => text.match(/^(export )?(class|interface) (.*\}$|[^]*?^\})/gm) ?? [])
    .flatMap((body) => [...body.matchAll(/(?:^ {2}|[;{] |readonly )(?:private |readonly |async |get )*([a-z]\w+)(?=\??[:(<]| =)/gm)].map(([, name]) => name));
  const knockouts = words(readKnockout('knockout-latest.debug.js')).filter((word) => !ourWords.has(word) && !word.startsWith('$'));
  return new RegExp(`^(${[...new Set([...members, ...knockouts])].filter((name) => !kept.has(name) && !name.startsWith('get_')).join('|')})$`);
}
