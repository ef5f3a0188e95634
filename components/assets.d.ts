/** The build turns templates and styles into minified strings. */
declare module '*.html' {
  const markup: string;
  export default markup;
}

declare module '*.css' {
  const css: string;
  export default css;
}
