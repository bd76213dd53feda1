// A report's content, apart from how it is laid out. The page and the Word file are both made from it.
import type { Chart } from '../generated/types.js';

export interface Run {
  text: string;
  style?: 'sub' | 'sup' | 'bold' | 'pass' | 'caution' | 'fail';
}

export type Line = Run[];

export interface TableBlock {
  kind: 'table';
  title?: Line;
  head?: Line[];
  rows: Line[][];
  /** For each column, whether it holds words rather than figures. */
  prose: boolean[];
}

export type Block =
  | { kind: 'title' | 'section' | 'part' | 'text' | 'note'; line: Line }
  | TableBlock
  | { kind: 'charts'; charts: { title: Line; captioned: boolean; chart: Chart }[] };

export const plain = (text: string): Line => [{ text }];

export const textOf = (line: Line): string => line.map((run) => run.text).join('');
