import { reportUnknownOptions } from './report.js';
import { LANGUAGES, TRANSLATIONS } from './translations.js';

export type MessageName = keyof typeof TRANSLATIONS;

/** Replacements for built-in messages, by name. */
export type Messages = Partial<Record<MessageName, string>>;

let overrides: Messages = {};
let languageOfPage = (): string => 'en';

/** Says how to learn the UI language, which is not yet known when a script is linked. */
export function useLanguage(source: () => string): void {
  languageOfPage = source;
}

/** Lays replacements over the built-in messages, and returns the function that removes all replacements. */
export function overrideMessages(replacements: Messages): () => void {
  reportUnknownOptions('messages', replacements, Object.keys(TRANSLATIONS));
  Object.assign(overrides, replacements);
  return () => { overrides = {}; };
}

/** A message in the page's language, or else in English. */
export function message(name: MessageName, ...values: unknown[]): string {
  const text = overrides[name] ?? TRANSLATIONS[name].split('|')[Math.max(0, LANGUAGES.indexOf(languageOfPage().slice(0, 2)))]!;
  return text.replace(/{(\d)}/g, (_match, index: string) => String(values[+index]));
}
