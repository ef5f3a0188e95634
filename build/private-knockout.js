import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { componentRegistry } from './component-registry.js';

/** One of the files in Knockout's package. */
export const readKnockout = (file) => readFileSync(createRequire(import.meta.url).resolve(`knockout/build/output/${file}`), 'utf8');

/** Each edit settles a question that Knockout would ask at run time, so that the minifier can drop the other answer. */
const EDITS = [
  // Private: no global, no AMD loader and no jQuery, whatever the page has.
  [/\(function\(\)\{\nvar DEBUG=true;[^]*?\nvar ko = typeof koExports.*/, 'const ko = {};'],
  [/\}\)\);\s*\}\(\)\);\s*\}\)\(\);\s*$/, 'export default ko;'],
  [/if \(!jQueryInstance && window\['jQuery'\]\)|if \(amdRequire \|\| window\['require'\]\)/g, 'if (false)'],
  [/\b(jQueryInstance|DEBUG)\b(?! =)/g, 'false'],
  [/!false && typeof Symbol === 'function'/, 'true'],

  // Current browsers.
  [/var ieVersion;[^]*?isIe7 = ieVersion === 7;/, 'var isIe6 = false, isIe7 = false;'],
  [/if \(window && window\.navigator\) \{[^]*?(?=ko\.bindingHandlers\['textInput'\] =)/, ''],
  [/(ko\.utils\.)?\b(ie|opera|safari|firefox|edge)Version( [<>]=? [\d.]+| ===? \d+|(?! :))\b/g, 'false'],
  [/ko\.utils\.canSetPrototype|\(\{ __proto__: \[\] \} instanceof Array\)|Function\.prototype\['bind'\](?=\))|window\['MutationObserver'\]/g, 'true'],
  [/typeof (element\.(addEventListener|dispatchEvent)|document\.createEvent) == "function"/g, 'true'],
  [/eventsThatMustBeRegisteredUsingAttachEvent\[eventType\]|typeof windowContext\['innerShiv'\] == "function"|\bregisterForSelectionChangeEvent(?=\))/g, 'false'],
  [/typeof Array\.prototype\.indexOf == "function"|typeof node\.classList === 'object'|JSON && JSON\.parse|string\.trim(?= \?)|containedByNode\.contains(?=\))|event\.preventDefault(?=\))/g, 'true'],
  [/!JSON \|\| !JSON\.stringify|\(navigator && \/Firefox.*userAgent\)\)|!ko\.options\['useOnlyNativeEvents'\]|isClickOnCheckableElement\(element, eventType\)(?=;)/g, 'false'],
  [/ko\.utils\.(forceRefresh|ensureSelectElementIsRenderedCorrectly)\(\w+\);|ko\.virtualElements\.normaliseVirtualElementDomStructure\(\w+\);/g, ';'],
  [/^ {8}(forceRefresh|ensureSelectElementIsRenderedCorrectly|normaliseVirtualElementDomStructure): [^]*?\n {8}\},?$|^ {8}(isIe[67]|ieVersion|canSetPrototype) ?: .*/gm, ''],
  [/document && document\.createComment\("test"\)\.text === "<!--test-->"/, 'false'],
  [/(Object\.prototype\.)?hasOwnProperty\.call\(/g, 'Object.hasOwn('],
  [/var hasOwnProperty = .*/, ''],
  [/var knownEvents = [^]*?(?=var eventsThatMust)/, ''],
  [/var eventCategory = [^]*?element\.dispatchEvent\(event\);/, "element.dispatchEvent(new (/click|mouse/.test(eventType) ? MouseEvent : Event)(eventType, { bubbles: true, cancelable: true }));"],
  [/scheduler = \(function \(callback\) \{[^]*?\}\)\(scheduledProcess\);/, 'scheduler = (callback) => queueMicrotask(callback);'],
  [/if \("activeElement" in ownerDoc\) \{[^]*?\(active === element\);\s*\}/, 'isFocused = ownerDoc.activeElement === element;'],
  [/try \{\s*(activeElement = .*)\s*\} catch\(e\) \{[^}]*\}/, '$1'],
  [/event\.cancelBubble = true;\s*if \(event\.stopPropagation\)|"lookupNamespaceURI" in element &&|typeof Promise === "function" &&/g, ''],
  [/elementValueBeforeEvent !== undefined && modelValue === elementValueBeforeEvent|isUnmatchedEndComment\(node\.nextSibling\)/g, 'false'],
  [/ko\.utils\.domData\.set\(currentNode, matchedEndCommentDataKey, true\);/, ''],
  [/var none = \[0, "", ""\],[^]*?(?=function jQueryHtmlParse)/, `function simpleHtmlParse(html, documentContext) {
    var template = document.createElement('template');
    template.innerHTML = html;
    return [...(documentContext || document).importNode(template.content, true).childNodes];
  }`],

  // What only string-based template engines use, such as jQuery.tmpl. Knockout's own engine works on nodes.
  [/ko\.memoization = \(function[^]*?(?=ko\.tasks = )/, ''],
  [/ko\.templateRewriting = \(function[^]*?ko\.exportSymbol\('__tr_ambtns'.*/, ''],
  [/invokeForEachNodeInContinuousRange\(.*\s*if .*\s*ko\.memoization\.unmemoizeDomNodeAndDescendants\(.*\s*\}\);|ko\.templateRewriting\.ensureTemplateIsRewritten\(.*/g, ';'],
  [/return ko\.memoization\.memoize\(function \(domNode\) \{[^]*?\}\);/, 'throw new Error("renderTemplate needs a target node");'],
  [/\(function\(\) \{\s*ko\.jqueryTmplTemplateEngine =[^]*(?=export default)/, ''],
  [/^ko\.templateEngine\.prototype\['(createJavaScriptEvaluatorBlock|isTemplateRewritten|rewriteTemplate)'\] =[^]*?^\};/gm, ''],

  // Posting a form of one's own, which would leave SharePoint's unsaved.
  [/^ {8}(getFormFields|postJson): [^]*?\n {8}\},?$|^ {8}fieldsIncludedWithJsonPost: .*/gm, ''],

  [/ko\.bindingHandlers\['submit'\] = [^]*?\n\};/, ''],

  // Deferring every update would bind a form after SharePoint has looked for its controls. `throttle` is deprecated for `rateLimit`.
  [/ko\.options\['deferUpdates'\]|computedObservable\['throttleEvaluation'\]/g, 'false'],
  [/'(deferUpdates|useOnlyNativeEvents)': false,|^ {4}'throttle': [^]*?\n {4}\},/gm, ''],

  // A classic page runs inline script, so it cannot require Trusted Types.
  [/var koTrustedTypesPolicy;[^]*?\n\}\n/, ''],
  [/\bkoTrustedTypesPolicy\b|typeof trustedTypes !== 'undefined'/g, 'false'],

  // Knockform fetches templates itself, so the asynchronous loaders give way to a plain registry.
  [/var loadingSubscribablesCache = [^]*ko\.components\['loaders'\]\.push\(ko\.components\.defaultLoader\);.*\s*(\/\/.*\s*)*(ko\.components\._allRegisteredComponents = .*)/, `ko.components = (${componentRegistry})(ko);`],

  // A computed keeps its dependencies in an object, by id. With small ids, V8 backs each with an array as long as the largest.
  [/lastId = 0;/, 'lastId = 1e4;'],

  // Left over from earlier versions of Knockout.
  [/ko\.exportSymbol\('jsonExpressionRewriting.*| \|\| getBindingsAndMakeAccessors|this\['allowTemplateRewriting'\] = false;/g, ''],
  [/^ *ko\.expressionRewriting\.bindingRewriteValidators\[.*\] = (false;|function[^]*?\n {4}\};)|bindingRewriteValidators: \[\],/gm, ''],

  // Shorter ways to say the same.
  [/options\["(disposeWhen\w*)"\] \|\| (?=options\.\1)/g, ''],
  [/ko\.dependentObservable\(/g, 'ko.computed('],
  [/ko\.utils\.unwrapObservable\(/g, 'ko.unwrap('],
  [/ko\.utils\.createSymbolOrString\(/g, 'Symbol('],

  // The errors that a template can cause keep their text. The rest have it in the source map, at the line that the stack names.
  [/throw (?:new )?Error\((?!.*(?:closing comment|Multiple bindings|Cannot write|Unknown component|Unbalanced|multiple times|template with ID|virtual elements))(["'].*)\)(?=;?$)/gm,
    'throw Error("Knockout was misused" /* $1 */)'],

  // In this form of the source most names are public already.
  [/ko\.exportSymbol\('([\w.]+)', ko\.\1\);|ko\.exportProperty\((\w+), '(\w+)', \2\.\3\);/g, ';'],
  [/ko\.exportSymbol\('([\w.]+)', (.*)\);/g, 'ko.$1 = $2;'],
  [/ko\.exportSymbol = function[^]*?(?=ko\.version =)/, ''],
  [/\bko\.(utils|virtualElements|dependencyDetection|bindingEvent|bindingHandlers|expressionRewriting|components|selectExtensions)\b( =(?!=))?/g,
    (_match, name, assignment) => (assignment ? `ko.${name} = ko_${name} =` : `ko_${name}`)],
  ['const ko = {};', 'const ko = {}; var ko_utils, ko_virtualElements, ko_dependencyDetection, ko_bindingEvent, ko_bindingHandlers, ko_expressionRewriting, ko_components, ko_selectExtensions;'],

  // The minifier turns a function that has no `this` into an arrow, which cannot be a constructor.
  [/ko\.(templateEngine|nativeTemplateEngine|observableArray|pureComputed) = function \([\w, ]*\) \{/g, '$& if (new.target) this.isConstructor = true;'],
  // These two return an object of their own, so they need not be constructors.
  [/= new (?=\(function \(\) \{)/g, '= '],
];

/** Knockout's readable source, cut down to what the bundle can use. docs/architecture.md lists what is left out. */
export const trimKnockout = () => EDITS.reduce((text, [pattern, replacement]) => {
  const edited = text.replace(pattern, replacement);
  if (edited === text) throw new Error(`This version of Knockout has nothing like ${pattern}.`);
  return edited;
}, readKnockout('knockout-latest.debug.js').replaceAll('\r', ''));

/** Resolves `knockout` to that source. */
export const privateKnockout = () => ({
  name: 'private-knockout',
  resolveId: (id) => (id === 'knockout' ? 'knockout.js' : null),
  load: (id) => (id === 'knockout.js' ? trimKnockout() : null),
});
