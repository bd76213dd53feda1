// The long calculations, and the messages that carry them to a worker and back.
import {
  analyseHistory,
  draftBatchMember,
  finishBatch,
  matchMotion,
  readMotions,
  selectMotions,
  synthesize,
  synthesizeBatch,
} from '../api/functions.js';
import type { ErrorCode, Text } from '../generated/types.js';

const JOBS = {
  synthesize,
  synthesizeBatch,
  draftBatchMember,
  finishBatch,
  matchMotion,
  readMotions,
  selectMotions,
  analyseHistory,
};

export type Jobs = typeof JOBS;

export interface Order {
  module: WebAssembly.Module;
  name: keyof Jobs;
  parameters: unknown[];
}

export type Report =
  | { progress: unknown }
  | { result: unknown }
  | { refusal: { code: ErrorCode; text: Text; field: string | undefined } }
  | { crash: string };

export function perform(name: keyof Jobs, parameters: unknown[], onProgress: (progress: unknown) => void): unknown {
  return (JOBS[name] as (...all: unknown[]) => unknown)(...parameters, onProgress);
}
