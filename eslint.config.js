import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const PARTS = ['values', 'form', 'sharepoint', 'setup', 'components', 'bindings', 'demo'];
const SHAREPOINT_GLOBALS = ['SP', 'SPClientTemplates', 'SPClientForms', '_spPageContextInfo'];

/** Holds one folder to the import rules in docs/architecture.md. */
function boundary(folder, allowed, forbiddenGlobals = []) {
  const own = folder.split('/').pop();
  const forbidden = PARTS.filter((part) => part !== own && !allowed.includes(part));
  const message = `${folder} may import only: ${allowed.join(', ') || 'itself'}.`;
  return {
    files: [`${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: `^(\\.\\./)+(src/)?((${forbidden.join('|')})/|index\\.js$)`, message }] }],
      'no-restricted-globals': ['error', 'ko', ...forbiddenGlobals],
    },
  };
}

export default typescript.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, Knockform: 'readonly' } },
  },
  boundary('src/values', [], ['window', 'document', ...SHAREPOINT_GLOBALS]),
  boundary('src/form', ['values'], ['window', 'document', ...SHAREPOINT_GLOBALS]),
  boundary('src/sharepoint', ['values', 'form']),
  boundary('src/setup', ['sharepoint']),
  boundary('components', ['values', 'form', 'bindings'], SHAREPOINT_GLOBALS),
  boundary('bindings', ['form'], SHAREPOINT_GLOBALS),
  {
    files: ['demo/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^(\\.\\./)+(src|components|bindings)/', message: 'The local site must not share code with the product it tests.' }] }],
    },
  },
);
