// <zhenpu-selection>: from a building's results and a library of records to a set that meets the rules.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { designSpectrum, readModeTable } from '../api/functions.js';
import type {
  ChartLine,
  Mode,
  MotionFormat,
  Note,
  RankedRecord,
  RecordFigures,
  Selection,
  Structure,
} from '../generated/types.js';
import { IntakeView } from '../library/intake-view.js';
import { library } from '../library/library.js';
import { type Plot, chart, drawPlot } from '../ui/chart-view.js';
import { type Field, blame } from '../ui/fields.js';
import { toCsv } from '../ui/files.js';
import { figure, fixed, percent } from '../ui/format.js';
import { type Cell, type Stat, type TableData, type View, cellsOf, stats, table, working } from '../ui/parts.js';
import { checkRow, checksTable, conclusion, outcomeCell, remarks, verdictView } from '../ui/verdict.js';
import { common } from '../wording/common.js';
import { library as libraryWords } from '../wording/library.js';
import { motion as motionWords } from '../wording/motion.js';
import { selection as words } from '../wording/selection.js';
import { runJob } from '../worker/pool.js';
import { type Files, MOTION_FORMAT_FIELD, exportBar, motionFiles, saveFiles } from './export-formats.js';
import { spectrumPlot } from './fit-views.js';
import type { Kept } from './form-element.js';
import { type Job, JobCalculator } from './job-calculator.js';
import { shelf } from './shelf.js';
import { SITE_FIELDS } from './site-form.js';

const MOST_ROWS = 150;

const share = (ratio: number | undefined): string => (ratio === undefined ? '—' : percent(ratio, 1));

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
    return html`${verdictView(say, result, this.verdictText(result), all)}
    ${exportBar(
      say,
      this.entries,
      (hint) => this.field('format', {}, hint),
      motionWords.downloadAll,
      (format) => this.attempt(() => this.download(result, format)),
    )}
    ${stats(say, this.figures(result))}${chart(say, this.plot(result))}
    ${table(
      say,
      this.setTable(result),
      this.handOverButton(words.toHistory, () => this.handOver('zhenpu-history', { source: 'selection' })),
    )}
    ${checksTable(say, result.checks, 'set-rules')}${this.ranking(result)}
    ${remarks(say, result, all)}${working(say, result.steps)}`;
  }

  private verdictText(result: Selection): string {
    const { say } = this;
    const artificial = result.set.filter((member) => member.artificial).length;
    // The count is the user's choice, so it is no failure of the search.
    const sought = [...result.checks, ...result.set.flatMap((member) => member.checks)].filter(
      ({ id }) => id !== 'recommended-count',
    );
    if (!sought.every((check) => check.ok))
      return say(result.outcome === 'failed' ? words.nearest : words.nearestMeetsRequirements);
    const passes = result.checks.every((check) => check.ok) ? words.passes : words.passesButFew;
    return conclusion(say, { ...result, checks: sought }, passes(result.set.length - artificial, artificial));
  }

  private figures({ checks, meanBaseShearRatio, governs }: Selection): Stat[] {
    const check = (id: string): Selection['checks'][number] | undefined => checks.find((known) => known.id === id);
    return [
      ...(['x', 'y'] as const).map((axis) => ({
        label: words.meanRatio(axis.toUpperCase()),
        value: share(meanBaseShearRatio[axis]),
        ok: check(`mean-base-shear-${axis}`)?.ok,
        detail: this.say(words.predicted),
      })),
      { label: words.meanDeviation, value: share(check('mean-spectrum')?.value), ok: check('mean-spectrum')?.ok },
      { label: words.governs, value: this.say(words.governing[governs]) },
    ];
  }

  private plot({ set, mainPeriods: main, spectra: { periods, target, mean } }: Selection): Plot {
    const { say } = this;
    const lines: ChartLine[] = [
      ...set.map((member, i): ChartLine => ({
        name: member.name,
        x: periods,
        y: member.alpha,
        colour: [4, 5, 6, 7, 8, 9, 2][i],
        stroke: 'thin',
      })),
      { name: say(words.mean), x: periods, y: mean },
      { name: say(motionWords.target), x: periods, y: target, colour: 1, stroke: 'dashed' },
      { name: say(words.mainPeriods), x: main, y: main.map(() => 0), colour: 3, stroke: 'dots' },
    ];
    const plot = spectrumPlot(say, [periods[0] ?? 0, periods.at(-1) ?? 6], lines);
    return { ...plot, x: { ...plot.x, log: false }, height: 360, file: 'set-spectra' };
  }

  private figureColumns(
    sample: RecordFigures | undefined,
    mainPeriods: number[],
  ): { head: TableData['head']; row(figures: RecordFigures): string[] } {
    const axes = sample?.deviation.z === undefined ? (['x', 'y'] as const) : (['x', 'y', 'z'] as const);
    return {
      head: [
        words.scale,
        words.duration,
        ...mainPeriods.map((period) => words.periodDeviation(fixed(period, 2))),
        ...axes.map((axis) => `ξ${axis}`),
        words.ratio('X'),
        words.ratio('Y'),
      ],
      row: ({ scale, effectiveDuration, periodDeviations, deviation, baseShearRatio }) => [
        figure(scale, 4),
        fixed(effectiveDuration, 1),
        ...periodDeviations.map(share),
        ...axes.map((axis) => share(deviation[axis])),
        share(baseShearRatio.x),
        share(baseShearRatio.y),
      ],
    };
  }

  private setTable({ set, mainPeriods }: Selection): TableData {
    const { head, row } = this.figureColumns(set[0], mainPeriods);
    const rows = set.map((member): Cell[] => [
      member.name ?? '',
      outcomeCell(this.say, member.ok, member.outcome),
      ...row(member),
      [member.second, member.up]
        .map((motion) => motion?.name)
        .filter(Boolean)
        .join(', '),
      member.artificial ? this.say(words.artificial) : [member.event, member.station].filter(Boolean).join(' / '),
    ]);
    return {
      title: words.set,
      file: 'set',
      head: [common.name, common.verdict, ...head, words.components, words.source],
      rows,
      prose: [0, 1, head.length + 2, head.length + 3],
    };
  }

  private ranking({ ranked, mainPeriods }: Selection): View {
    const { say, markById: marks } = this;
    const { head, row } = this.figureColumns(ranked[0], mainPeriods);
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

  private download(result: Selection, format: MotionFormat): void {
    const { say } = this;
    const { set, spectra, checks } = result;
    const files: Files = {};
    set.forEach((member, i) =>
      Object.assign(
        files,
        motionFiles(
          `${i + 1}-${member.name ?? 'record'}`,
          member.second || member.up ? [member, member.second, member.up] : [member],
          format,
        ),
      ),
    );
    const rules = [
      ...checks.map((check) => checkRow(say, check)),
      ...set.flatMap((member) =>
        member.checks.map((check) => checkRow(say, check, `${member.name}: ${say(check.title)}`)),
      ),
    ];
    const said = [...result.notes, ...this.basis.notes].map((note) => [say(common[note.kind]), say(note.text)]);
    files['summary.csv'] = toCsv([
      ...cellsOf(say, this.setTable(result)),
      [],
      ...cellsOf(say, {
        title: '',
        file: '',
        head: [common.criterion, common.value, common.limit, common.verdict, common.basis],
        rows: rules,
      }),
      [],
      ...said,
    ]);
    const curves = [spectra.periods, spectra.target, spectra.mean, ...set.map((member) => member.alpha)];
    files['spectra.csv'] = toCsv([
      [common.periodLabel, motionWords.target, words.mean, ...set.map((member) => member.name ?? '')].map(say),
      ...Array.from(spectra.periods, (_, i) => curves.map((curve) => figure(curve[i] ?? NaN, 6))),
    ]);
    files['spectra.svg'] = drawPlot(this.plot(result), 900).svg;
    saveFiles(`set-of-${set.length}${result.ok ? '' : '-NOT-OK'}`, files);
  }
}
