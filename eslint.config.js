import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** A package imports only from the rows above its own. */
const rows = [
  ['core', 'theme', 'locales'],
  ['focus'],
  ['control', 'collection'],
  ['live-region', 'tabs', 'accordion', 'modal-dialog', 'popover', 'toggle', 'slider', 'toolbar', 'splitter'],
  [
    'router',
    'form',
    'loading',
    'shortcuts',
    'toast',
    'tooltip',
    'menu',
    'combobox',
    'listbox',
    'number-field',
    'file-drop',
    'date',
    'table',
    'tree',
    'reorder',
    'navigation',
    'carousel',
    'feed',
  ],
  ['command-palette'],
  ['ui', 'testing'],
];

const dependencyDirection = rows.flatMap((row, index) =>
  row.map(name => ({
    files: [`packages/${name}/src/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^@aurelia-a11y/(${rows.slice(index).flat().join('|')})(/|$)`,
              message: 'Import only from the rows above this package: see docs/architecture.md.',
            },
            { regex: '^(\\.\\./){2}|^@tools/|^aurelia$', message: 'Import a declared dependency, by its name.' },
          ],
        },
      ],
    },
  })),
);

export default defineConfig(
  globalIgnores(['**/dist', '**/storybook-static', '**/.cache', '**/.turbo']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowEmpty: true, allowStaticOnly: true }],
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-multi-assign': 'error',
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': ['error', { allowAsStatement: true }],
      'no-nested-ternary': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
          message: 'Give the assignment a statement of its own.',
        },
        {
          selector: 'CallExpression[callee.property.name="matches"]',
          message: "Use core's `matches`: a form's field of that name hides the method.",
        },
        { selector: 'PrivateIdentifier', message: "Write `private`: a #name throws behind Aurelia's proxies." },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': ['error', { property: 'innerHTML', message: "Users' text stays text." }],
    },
  },
  dependencyDirection,
);
