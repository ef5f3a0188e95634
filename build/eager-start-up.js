/**
 * A browser skims each function as a script loads, and parses it again on its first call, which it does not cache.
 * A function in parentheses is compiled at once instead: off the main thread, and into the cache. This puts them round
 * the code that opens a form. It runs after the minifier, which would take them out.
 */
import { SourceMap } from 'node:module';
import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';

/** The modules that most forms run as they open. Naming too few or too many costs only time and bytes. */
const START_UP = Object.entries({
  'src': 'index',
  'src/form': 'cause components conditions configure field merge messages report rules',
  'src/sharepoint': 'bind-form capture forms host initial-value page saving',
  'src/values': 'codec parts',
  'bindings': 'button field-value',
  'components/edit-toggle': 'index',
}).flatMap(([folder, names]) => names.split(' ').map((name) => `../${folder}/${name}.ts`));

/** Knockout is one file, so its observables and computeds are found by the lines that begin and end them. */
const KNOCKOUT_START_UP = [['ko.subscription =', 'ko.observableArray ='], ['var computedState =', 'var deferEvaluationOverrides =']];

/** Returns a test of whether a function in the minified chunk comes from start-up code. */
function startUpTest({ code, map }) {
  const origins = new SourceMap(map);
  const knockout = map.sources.find((source) => source.endsWith('knockout.js'));
  const lines = map.sourcesContent[map.sources.indexOf(knockout)].split('\n');
  const lineOf = (start) => lines.findIndex((line) => line.startsWith(start));
  const missing = [...START_UP.filter((source) => !map.sources.includes(source)), ...KNOCKOUT_START_UP.flat().filter((start) => lineOf(start) < 0)];
  if (missing.length) throw new Error(`These are listed as start-up code, but are not in the bundle: ${missing.join(', ')}`);
  const spans = KNOCKOUT_START_UP.map((span) => span.map(lineOf));
  return ({ body }) => {
    const before = code.slice(0, body.start).split('\n');
    const { originalSource, originalLine } = origins.findEntry(before.length - 1, before.at(-1).length);
    return originalSource === knockout ? spans.some(([from, to]) => originalLine >= from && originalLine < to) : START_UP.includes(originalSource);
  };
}

/** Returns false for a function that the language does not allow in parentheses. */
function parenthesise(edits, node, parent, topLevel) {
  if (node.type === 'FunctionDeclaration') {
    // `let` gives up hoisting. At the top level, code that needed it would throw as the bundle loads.
    if (parent !== topLevel) return false;
    edits.update(node.start, node.id.end, `let ${node.id.name}=(function`).prependLeft(node.end, ');');
  } else if (parent.method) {
    edits.appendRight(node.start, ':(function').prependLeft(node.end, ')');
  } else if (parent.callee !== node || !'(!'.includes(edits.original[node.start - 1])) {
    edits.appendRight(node.start, '(').prependLeft(node.end, ')');
  }
  return true;
}

/** The functions directly in a node, with their parents. Class members, accessors, and async and generator functions are left alone. */
function* functionsIn(node) {
  for (const child of Object.values(node).flat()) {
    if (!child?.type || child.type === 'ClassBody' || child.async || child.generator || /^[gs]et$/.test(child.kind)) continue;
    if (/Function/.test(child.type)) yield [child, node];
    else yield* functionsIn(child);
  }
}

/** Parenthesises start-up functions and those that are called where they stand, and keeps the source map true. */
export const eagerStartUp = () => ({
  name: 'eager-start-up',
  generateBundle(_options, bundle) {
    const chunk = Object.values(bundle).find(({ isEntry }) => isEntry);
    const isStartUp = startUpTest(chunk);
    const edits = new MagicString(chunk.code);
    const [[wrapper]] = functionsIn(this.parse(chunk.code));
    const hasten = (outer) => {
      // What is inside a function that waits is compiled no sooner than that function.
      for (const [node, parent] of functionsIn(outer)) {
        if ((parent.callee === node || isStartUp(node)) && parenthesise(edits, node, parent, wrapper.body)) hasten(node);
      }
    };
    hasten(wrapper);
    chunk.code = edits.toString();
    bundle[chunk.sourcemapFileName].source = remapping([edits.generateDecodedMap({ hires: true }), chunk.map], () => null).toString();
  },
});
