// <zhenpu-selection>: from a building's results and a library of records to a set that meets the rules.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { designSpectrum, readModeTable } from '../api/functions.js';
import type { Mode, Note, RankedRecord, Selection, Structure } from '../generated/types.js';
import { IntakeView } from '../library/intake-view.js';
import { library } from '../library/library.js';
import { chart } from '../ui/chart-view.js';
import { type Field, blame } from '../ui/fields.js';
import { figure } from '../ui/format.js';
import { type Cell, type View, stats, table, working } from '../ui/parts.js';
import { checksTable, remarks, verdictView } from '../ui/verdict.js';
import { common } from '../wording/common.js';
import { library as libraryWords } from '../wording/library.js';
import { motion as motionWords } from '../wording/motion.js';
import { selection as words } from '../wording/selection.js';
import { runJob } from '../worker/pool.js';
import { MOTION_FORMAT_FIELD, exportBar } from './export-formats.js';
import type { Kept } from './form-element.js';
import { type Job, JobCalculator } from './job-calculator.js';
import { downloadSet, figureColumns, setFigures, setPlot, setTable, setVerdict } from './set-views.js';
import { shelf } from './shelf.js';
import { SITE_FIELDS } from './site-form.js';

const MOST_ROWS = 150;

/** A set that was saved before results had an outcome. It was not held to the rules that came with that. */
function unjudged(saved: Selection, modes: readonly Mode[]): Selection {
  const mainPeriods = modes
    .map((mode) => mode.period)
    .sort((a, b) => b - a)
    .slice(0, 3);
  const notChecked = [{ text: words.savedEarlier, essential: true }];
  return { ...saved, mainPeriods, notChecked, ok: false, outcome: saved.ok ? 'caution' : 'failed' };
}

export class SelectionCalculator extends JobCalculator<Selection> {
  static override fields: readonly Field[] = [
    ...SITE_FIELDS,
    MOTION_FORMAT_FIELD,
    { name: 'modes', kind: 'table', label: words.modes, placeholder: words.modesExample },
    { name: 'count', kind: 'choice', label: words.count, initial: '7', choices: words.counts },
    { name: 'periodReduction', kind: 'number', label: words.reduction, initial: '1' },
    { name: 'rules', kind: 'choice', label: words.rules, initial: 'zhejiang', choices: words.ruleSets, wide: true },
    { name: 'fill', kind: 'flag', label: words.fill, initial: 'true' },
    { name: 'seed', kind: 'number', label: motionWords.seed, initial: '1' },
    // Which library records are pinned or excluded, as JSON.
    { name: 'marks', kind: 'text', label: '', initial: '{}' },
  ];

  private readonly files = new IntakeView(
    this,
    () => this.invalidate(),
    () => designSpectrum(this.spectrum(), []).peakAcceleration,
  );
  private imported: { text: string; notes: Note[] } | undefined;
  /** What the shown result was made from. */
  private basis: { ids: string[]; modes: Mode[]; notes: Note[] } = { ids: [], modes: [], notes: [] };
  private filter = '';
  /** An unjudged set, which is saved again as it came. */
  private earlier: { shown: Selection; done: unknown } | undefined;

  protected override adopt(structure: Structure): void {
    super.adopt(structure);
    const vertical = structure.modes.some((mode) => mode.massZ !== undefined);
    const row = ({ period, massX, massY, massZ, weightX, weightY, torsionShare }: Mode): string[] =>
      [period, massX, massY, ...(vertical ? [massZ] : []), weightX, weightY, torsionShare].map((value) =>
        figure(value ?? 0, 7),
      );
    const text = [
      ['T (s)', 'UX', 'UY', ...(vertical ? ['UZ'] : []), 'WX (kN)', 'WY (kN)', 'torsion share'],
      ...structure.modes.map(row),
    ]
      .map((cells) => cells.join('\t'))
      .join('\n');
    this.imported = {
      text,
      notes: [
        { kind: 'info', text: words.imported(structure.program) },
        ...structure.notes.filter((note) => note.kind === 'warning'),
      ],
    };
    this.enter('modes', text);
    this.enter('periodReduction', String(structure.periodReduction));
  }

  override keep(): Kept {
    const done = super.keep().done as { result: Selection } | undefined;
    const isEarlier = done && done.result === this.earlier?.shown;
    return { done: isEarlier ? this.earlier?.done : done, basis: this.basis, imported: this.imported };
  }

  override resume(kept: Kept): void {
    this.basis = (kept.basis as typeof this.basis | undefined) ?? { ids: [], modes: [], notes: [] };
    this.imported = kept.imported as typeof this.imported;
    shelf.put('selection', []);
    const done = kept.done as { result: Selection } | undefined;
    this.earlier = done && !done.result.outcome ? { shown: unjudged(done.result, this.basis.modes), done } : undefined;
    super.resume(this.earlier ? { done: { ...done, result: this.earlier.shown } } : kept);
  }

  protected override publish(result: Selection): void {
    super.publish(result);
    shelf.put('selection', result.set);
  }

  private get markById(): Record<string, string> {
    try {
      return { ...JSON.parse(this.entries.raw('marks')) };
    } catch {
      return {};
    }
  }

  protected override plan(): Job<Selection> | undefined {
    const { entries, markById: marks } = this;
    const spectrum = this.spectrum();
    designSpectrum(spectrum, []);
    const settings = {
      spectrum,
      count: entries.required('count') as 3 | 7,
      periodReduction: entries.required('periodReduction'),
      rules: entries.choice<'national'>('rules'),
      fill: entries.flag('fill'),
      seed: entries.number('seed'),
    };
    if (!entries.raw('modes').trim()) return undefined;
    const { modes, notes: tableNotes } = blame('modes', () => readModeTable(entries.raw('modes')));
    const records = library.entries;
    if (!records.length) return undefined;
    const marked = (mark: string): number[] => records.flatMap(({ id }, i) => (marks[id] === mark ? [i] : []));
    const request = { ...settings, modes, pinned: marked('pinned'), excluded: marked('excluded') };
    const run: Job<Selection>['run'] = async (supervision) => {
      const result = await runJob(
        'selectMotions',
        [{ ...request, candidates: records.map((entry) => library.candidate(entry)) }],
        supervision,
      );
      // What the reader had to say of a record matters once it is chosen.
      const ofRecords = result.set.flatMap(({ index, name }) =>
        (records[index ?? -1]?.record.notes ?? [])
          .filter((note) => note.kind === 'warning')
          .map(({ kind, text }) => ({ kind, text: { zh: `${name}：${text.zh}`, en: `${name}: ${text.en}` } })),
      );
      const ofBuilding = this.imported?.text === entries.raw('modes') ? this.imported.notes : tableNotes;
      this.basis = { ids: records.map(({ id }) => id), modes, notes: [...ofBuilding, ...ofRecords] };
      return result;
    };
    return { key: JSON.stringify([request, library.revision]), automatic: true, run };
  }

  protected override inputs(): View {
    const { say, markById: marks } = this;
    const marked = library.entries.filter(({ id }) => marks[id]).length;
    return html`${this.files.view(say)}
      <div class="split">
        <div class="fields">
          ${this.fieldsNamed('count', 'periodReduction', 'rules', 'fill', 'seed')}
          <div class="tools field wide row">
            ${this.startButton(words.select)}
            ${marked ? html`<button class="quiet" @click=${() => this.enter('marks', '{}')}>${say(words.clearMarks(marked))}</button>` : nothing}
          </div>
        </div>
        ${this.field('modes')}
      </div>`;
  }

  protected override activity(): View {
    const missing = [
      !this.entries.raw('modes').trim() && words.needModes,
      !library.entries.length && words.needRecords,
    ].filter((text) => text !== false);
    return missing.length && !this.result
      ? html`<p class="banner">${missing.map(this.say).join(' ')}</p>`
      : super.activity();
  }

  protected override results(result: Selection): View {
    const { say } = this;
    const all = [...result.notes, ...this.basis.notes];
    return html`${verdictView(say, result, setVerdict(say, result), all)}
    ${exportBar(
      say,
      this.entries,
      (hint) => this.field('format', {}, hint),
      motionWords.downloadAll,
      (format) => this.attempt(() => downloadSet(say, result, this.basis.notes, format)),
    )}
    ${stats(say, setFigures(say, result))}${chart(say, setPlot(say, result))}
    ${table(
      say,
      setTable(say, result),
      this.handOverButton(words.toHistory, () => this.handOver('zhenpu-history', { source: 'selection' })),
    )}
    ${checksTable(say, result.checks, 'set-rules')}${this.ranking(result)}
    ${remarks(say, result, all)}${working(say, result.steps)}`;
  }

  private ranking({ ranked, mainPeriods }: Selection): View {
    const { say, markById: marks } = this;
    const { head, row } = figureColumns(ranked[0], mainPeriods);
    const idOf = (record: RankedRecord): string => this.basis.ids[record.index] ?? '';
    const mark = (record: RankedRecord, value: string): void => {
      // One component of a recording leads.
      const siblings =
        value === 'pinned' && record.event && record.station
          ? ranked.filter((other) => other.event === record.event && other.station === record.station)
          : [];
      const kept = Object.entries(marks).filter(
        ([id, old]) => id !== idOf(record) && !(old === 'pinned' && siblings.some((other) => idOf(other) === id)),
      );
      this.enter('marks', JSON.stringify(Object.fromEntries(value ? [...kept, [idOf(record), value]] : kept)));
    };
    const rows = ranked.map((record): Cell[] => {
      const current = marks[idOf(record)] ?? '';
      const view = html`<select aria-label="${say(words.choice)} ${record.name}" @change=${(event: Event) => mark(record, (event.target as HTMLSelectElement).value)}>
        ${words.marks.map(([value, text]) => html`<option value=${value} .selected=${live(value === current)}>${say(text)}</option>`)}
      </select>`;
      return [
        record.name ?? '',
        { text: say(words.marks.find(([value]) => value === current)?.[1] ?? ''), view },
        record.ok,
        ...row(record),
        record.failed.map((id) => say(words.ruleNames[id] ?? id)).join(', '),
      ];
    });
    const matching = ranked.flatMap((record, i) =>
      (record.name ?? '').toLowerCase().includes(this.filter.toLowerCase()) ? [{ record, cells: rows[i] ?? [] }] : [],
    );
    const shown = matching.filter(({ record }, i) => i < MOST_ROWS || marks[idOf(record)]).map(({ cells }) => cells);
    const filter = html`<input type="search" aria-label=${say(libraryWords.filter)} placeholder=${say(libraryWords.filter)} .value=${this.filter}
      @input=${(event: Event) => ((this.filter = (event.target as HTMLInputElement).value), this.requestUpdate())} />`;
    const title = shown.length < rows.length ? words.firstRows(shown.length, rows.length) : words.ranking;
    return table(
      say,
      {
        title,
        file: 'ranking',
        head: [common.name, words.choice, common.verdict, ...head, words.breaks],
        rows,
        shown,
        prose: [0, 1, 2, head.length + 3],
      },
      filter,
    );
  }
}
