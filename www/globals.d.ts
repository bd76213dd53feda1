// Supplied by xtask/bundle.mjs.
declare const WASM_GZIP_BASE64: string;
declare const WORKER_SOURCE: string;
declare const VERSION: string;

declare module '*.css' {
  const text: string;
  export default text;
}
