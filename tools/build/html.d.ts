/** A template beside its class. The build inlines it. */
declare module '*.html?raw' {
  const html: string;
  export default html;
}
