// <zhenpu-agreement>: two programs' results side by side.
import { html, nothing } from 'lit';
import { compareAnalyses, readStructure } from '../api/functions.js';
import type { Agreement, AnalysisSummary } from '../generated/types.js';
import { loadResults } from '../library/intake.js';
import { type Field, filePicker } from '../ui/fields.js';
import { figure } from '../ui/format.js';
import { type View, table, working } from '../ui/parts.js';
import { checkRow, conclusion, remarks, verdictView } from '../ui/verdict.js';
import { common } from '../wording/common.js';
import { review as words } from '../wording/review.js';
import { Calculator } from './calculator.js';

const SIDES = ['first', 'second'] as const;
type Side = (typeof SIDES)[number];

export class AgreementCalculator extends Calculator<Agreement> {
  /** Each holds an `AnalysisSummary` as JSON. */
  static override fields: readonly Field[] = SIDES.map((name) => ({ name, kind: 'text', label: '' }));

  protected override adopt(): void {
    // Each side has its own files.
  }

  private summary(side: Side): AnalysisSummary | undefined {
    try {
      return this.entries.raw(side) ? { ...JSON.parse(this.entries.raw(side)) } : undefined;
    } catch {
      return undefined;
    }
  }

  protected override recalculate(): void {
    const [first, second] = SIDES.map((side) => this.summary(side));
    if (first && second) this.publish(compareAnalyses({ first, second }));
    else this.withdraw();
  }

  private open(side: Side, files: File[]): void {
    this.attempt(async () => {
      this.enter(side, JSON.stringify(readStructure(await loadResults(files)).summary));
    });
  }

  protected override siteFields(): View {
    return nothing;
  }

  protected override inputs(): View {
    const { say } = this;
    const zone = (side: Side, i: number): View => {
      const summary = this.summary(side);
      const drop = (event: DragEvent): void => {
        event.preventDefault();
        this.open(side, [...(event.dataTransfer?.files ?? [])]);
      };
      return html`<div class="drop" @dragover=${(event: Event) => event.preventDefault()} @drop=${drop}>
        ${filePicker(say(words.openSet(i + 1)), summary ? '' : 'primary', (files) => this.open(side, files), 'files')}
        <span class=${summary ? 'opened' : ''}>${summary ? `${summary.program ?? ''} · ${summary.settings ?? ''}` : say(words.twoFilesOnly)}</span>
      </div>`;
    };
    return html`<div class="pair">${SIDES.map(zone)}</div>`;
  }

  protected override results(result: Agreement): View {
    const { say } = this;
    const summaries = SIDES.map((side) => this.summary(side) ?? {});
    const rows = result.checks.map((check) => {
      const [title = '', ...rest] = checkRow(say, check);
      return [title, ...summaries.map((summary) => figure(Number(summary[check.id as 'mass']), 6)), ...rest];
    });
    const head = [
      common.criterion,
      ...summaries.map(({ program }, i) => `${i + 1}: ${program ?? ''}`),
      words.difference,
      common.limit,
      common.verdict,
      common.basis,
    ];
    return html`${verdictView(say, result, conclusion(say, result, words.agree), result.notes)}
    ${table(say, { title: words.comparison, file: 'agreement', prose: [0, 5, 6], head, rows })}${remarks(say, result, result.notes)}${working(say, result.steps)}`;
  }
}
