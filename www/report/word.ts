// A report as a Word file, with real headings and tables that the engineer can edit.
import {
  BorderStyle,
  Document,
  Footer,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Table,
  TableCell,
  TableRow,
  TextRun,
} from 'docx';
import { toPng } from '../ui/chart-view.js';
import { type Block, type Line, type TableBlock, textOf } from './blocks.js';

/** In twentieths of a point. */
const A4 = { width: 11906, height: 16838 };
const MARGIN = 1000;
const TEXT_WIDTH = A4.width - 2 * MARGIN;
/** In characters: a table's line, and a column that must not wrap. */
const [LINE, SHORT] = [105, 14];
const COLOURS: Record<string, string> = { pass: '12724F', caution: '8A5200', fail: 'B92D22' };
const FONT = { ascii: 'Arial', hAnsi: 'Arial', cs: 'Arial', eastAsia: 'SimSun' };
const RULE = { style: BorderStyle.SINGLE, size: 4, color: 'B6BDC8' };
const NO_RULE = { style: BorderStyle.NONE, size: 0, color: 'FFFFFF' };

const borders = <Rule>(
  rule: Rule,
): Record<'top' | 'bottom' | 'left' | 'right' | 'insideHorizontal' | 'insideVertical', Rule> => ({
  top: rule,
  bottom: rule,
  left: rule,
  right: rule,
  insideHorizontal: rule,
  insideVertical: rule,
});

/** XML cannot hold control characters. */
const runs = (line: Line): TextRun[] =>
  line.map(
    ({ text, style = '' }, i) =>
      new TextRun({
        text: (i ? text : text.trimStart()).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' '),
        subScript: style === 'sub',
        superScript: style === 'sup',
        bold: style === 'bold' || style in COLOURS || undefined,
        color: COLOURS[style],
      }),
  );

/** In proportion to each column's longest text. Where that is too wide, the long columns give way. A Chinese character counts twice. */
function columnWidths({ head, rows, prose }: TableBlock): number[] {
  const length = (line: Line = []): number =>
    textOf(line)
      .trim()
      .replace(/[\u2e80-\uffef]/g, 'xx').length;
  const longestWord = (line: Line = []): number =>
    Math.min(
      10,
      Math.max(
        ...textOf(line)
          .split(' ')
          .map((word) => length([{ text: word }])),
      ),
    );
  const needs = prose.map(
    (_, i) =>
      3 +
      Math.min(
        45,
        rows.reduce((most, row) => Math.max(most, length(row[i])), longestWord(head?.[i])),
      ),
  );
  const sum = (all: number[]): number => all.reduce((total, need) => total + need, 0);
  const [short, long] = [needs.filter((need) => need <= SHORT), needs.filter((need) => need > SHORT)];
  const squeeze = Math.min(1, Math.max(0.3, (LINE - sum(short)) / sum(long) || 1));
  const fitted = needs.map((need) => (need > SHORT ? Math.max(SHORT, squeeze * need) : need));
  return fitted.map((need) => Math.floor((TEXT_WIDTH * need) / sum(fitted)));
}

function grid(widths: number[], rows: TableRow[], rule: typeof RULE | typeof NO_RULE, padding: number): Table {
  return new Table({
    width: { size: TEXT_WIDTH, type: 'dxa' },
    columnWidths: widths,
    layout: 'fixed',
    borders: borders(rule),
    margins: { left: padding, right: padding },
    rows,
  });
}

function table(block: TableBlock): (Paragraph | Table)[] {
  const { title, head, rows, prose } = block;
  const widths = head || title ? columnWidths(block) : prose.map(() => Math.floor(TEXT_WIDTH / prose.length));
  const row = (cells: Line[], isHead: boolean): TableRow =>
    new TableRow({
      tableHeader: isHead || undefined,
      cantSplit: true,
      children: cells.map(
        (cell, i) =>
          new TableCell({
            width: { size: widths[i] ?? 0, type: 'dxa' },
            shading: isHead || (!head && !title && i % 2 === 0) ? { fill: 'F4F5F8' } : undefined,
            children: [
              new Paragraph({
                style: prose.length > 9 ? 'DenseCell' : 'Cell',
                alignment: prose[i] ? 'left' : 'right',
                keepNext: isHead || (rows.length < 15 && cells !== rows.at(-1)),
                children: runs(cell),
              }),
            ],
          }),
      ),
    });
  const all = [...(head ? [row(head, true)] : []), ...rows.map((cells) => row(cells, false))];
  return [
    ...(title ? [new Paragraph({ heading: 'Heading3', children: runs(title) })] : []),
    grid(widths, all, RULE, 60),
    new Paragraph({ style: 'Cell' }),
  ];
}

async function convert(block: Block): Promise<(Paragraph | Table)[]> {
  if (block.kind === 'table') return table(block);
  if (block.kind !== 'charts') {
    const heading = ({ title: 'Title', section: 'Heading1', part: 'Heading2' } as const)[block.kind as string];
    return [new Paragraph({ heading, style: block.kind === 'note' ? 'Note' : undefined, children: runs(block.line) })];
  }
  const width = Math.floor(TEXT_WIDTH / block.charts.length);
  const children = await Promise.all(
    block.charts.map(async ({ title, captioned, chart }) => {
      const image = new ImageRun({
        type: 'png',
        data: await (await toPng(chart)).arrayBuffer(),
        transformation: { width: chart.width - 2, height: chart.height - 2 },
        altText: { name: textOf(title) },
      });
      const paragraphs = [[image], ...(captioned ? [runs(title)] : [])].map(
        (content) => new Paragraph({ style: 'Note', alignment: 'center', children: content }),
      );
      return new TableCell({ width: { size: width, type: 'dxa' }, verticalAlign: 'bottom', children: paragraphs });
    }),
  );
  return [
    grid(
      children.map(() => width),
      [new TableRow({ cantSplit: true, children })],
      NO_RULE,
      0,
    ),
    new Paragraph({ style: 'Cell' }),
  ];
}

export async function toWord(blocks: readonly Block[], product: string): Promise<Blob> {
  const heading = (size: number, before: number): object => ({
    run: { size, bold: true, color: '000000', font: { ...FONT, eastAsia: 'SimHei' } },
    paragraph: { keepNext: true, spacing: { before, after: 100 } },
  });
  const small = (id: string, size: number, gap: number): { id: string; name: string } & object => ({
    id,
    name: id,
    ...{ run: { size }, paragraph: { spacing: { before: gap, after: gap } } },
  });
  const footer = new Paragraph({
    style: 'Note',
    alignment: 'center',
    children: [new TextRun({ children: [`${product} · `, PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES] })],
  });
  return Packer.toBlob(
    new Document({
      creator: product,
      lastModifiedBy: product,
      styles: {
        default: {
          document: { run: { font: FONT, size: 20 }, paragraph: { spacing: { after: 100 } } },
          title: heading(36, 0),
          heading1: heading(26, 320),
          heading2: heading(22, 180),
          heading3: heading(19, 120),
        },
        paragraphStyles: [small('Note', 18, 40), small('Cell', 17, 25), small('DenseCell', 14, 25)],
      },
      sections: [
        {
          properties: {
            page: { size: A4, margin: { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN, footer: 500 } },
          },
          footers: { default: new Footer({ children: [footer] }) },
          children: (await Promise.all(blocks.map(convert))).flat(),
        },
      ],
    }),
  );
}
