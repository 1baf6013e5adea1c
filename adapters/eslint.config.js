import js from '@eslint/js';
import globals from 'globals';

// The report's viewer is checked by these rules too, from the root of the checkout.
const viewer = ['**/Pages/Assets/*.js'];

export default [
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  { ignores: viewer, languageOptions: { globals: globals.node } },
  { files: viewer, languageOptions: { globals: globals.browser } },
];
