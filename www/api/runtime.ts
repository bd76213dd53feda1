// Starts the WebAssembly core, and turns its refusals into errors.
import instantiate from '../generated/core.js';
import type { ErrorCode, Text } from '../generated/types.js';
import { ZhenpuError } from './error.js';

let started = false;

/** The smallest module that uses a SIMD instruction. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

export function requireSimd(): void {
  if (typeof WebAssembly === 'object' && WebAssembly.validate(Uint8Array.from(SIMD_PROBE))) return;
  throw new ZhenpuError('out-of-scope', {
    zh: '此浏览器不支持 WebAssembly SIMD，无法计算。请使用 Chrome 或 Edge 109、Firefox 115、Safari 16.4 或更新的版本。',
    en: 'This browser lacks WebAssembly SIMD, so nothing can be computed. Use Chrome or Edge 109, Firefox 115, Safari 16.4, or later.',
  });
}

export async function start(module: WebAssembly.Module): Promise<void> {
  await instantiate({ module_or_path: module });
  started = true;
}

/** Calls the core. What a progress callback threw passes through as it is. */
export function call<Result>(run: () => unknown): Result {
  if (!started) {
    throw new ZhenpuError('invalid-input', { zh: '请先等待 init() 完成。', en: 'Await init() before the first call.' });
  }
  try {
    return run() as Result;
  } catch (thrown) {
    const { refusal } = Object(thrown) as { refusal?: { code: ErrorCode; text: Text; field?: string } };
    throw refusal ? new ZhenpuError(refusal.code, refusal.text, refusal.field) : thrown;
  }
}
