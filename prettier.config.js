export default {
  printWidth: 120,
  singleQuote: true,
  // Spaces in a Lit template are part of the page, and of the report that is read off it.
  embeddedLanguageFormatting: 'off',
};
