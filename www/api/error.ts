import type { ErrorCode, Text } from '../generated/types.js';

/** A refusal. `message` is in English, and `text` has it in Chinese too. */
export class ZhenpuError extends Error {
  override readonly name: string = 'ZhenpuError';
  readonly code: ErrorCode;
  /** The input at fault, as a path such as `storeys[2].weight`. */
  readonly field?: string;
  readonly text: Text;

  constructor(code: ErrorCode, text: Text, field?: string) {
    super(text.en);
    this.code = code;
    this.text = text;
    if (field !== undefined) this.field = field;
  }
}
