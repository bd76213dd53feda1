// Runs pkg/ for run.py: one JSON line in, with a function and its arguments, and one out, with the result and its time.
import { createInterface } from 'node:readline';

let memory;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...parameters) => {
  const instance = await instantiate(...parameters);
  // Node has wasm modules of its own.
  if (instance.exports?.synthesize) memory = instance.exports.memory;
  return instance;
};
const zhenpu = await import('../pkg/zhenpu.js');
await zhenpu.init();

const typed = (key, value) => (key === 'acceleration' && Array.isArray(value) ? Float64Array.from(value) : value);
const plain = (_, value) => (ArrayBuffer.isView(value) ? [...value] : value);

for await (const line of createInterface({ input: process.stdin })) {
  const { name, parameters } = JSON.parse(line, typed);
  const start = performance.now();
  const result = zhenpu[name](...parameters);
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ result, seconds, megabytes: memory.buffer.byteLength / 2 ** 20 }, plain));
}
