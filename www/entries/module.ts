// pkg/zhenpu.js: the API for Node and bundlers. It touches no DOM.
import { requireSimd, start } from '../api/runtime.js';

export * from '../api/functions.js';
export { ZhenpuError } from '../api/error.js';

let starting: Promise<void> | undefined;

/** Loads the WebAssembly core. Every other function is synchronous once this has resolved. */
export function init(): Promise<void> {
  starting ??= load().catch((error: unknown) => {
    starting = undefined;
    throw error;
  });
  return starting;
}

async function load(): Promise<void> {
  requireSimd();
  const url = new URL('./zhenpu.wasm', import.meta.url);
  await start(await WebAssembly.compile(url.protocol === 'file:' ? await readFile(url) : await download(url)));
}

async function readFile(url: URL): Promise<BufferSource> {
  // A name that bundlers cannot see, so that they do not try to bundle Node's module for a browser.
  const name = ['node', 'fs/promises'].join(':');
  const files = (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as {
    readFile(url: URL): Promise<BufferSource>;
  };
  return files.readFile(url);
}

async function download(url: URL): Promise<BufferSource> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.href} answered ${response.status}; serve zhenpu.wasm beside zhenpu.js`);
  return response.arrayBuffer();
}
