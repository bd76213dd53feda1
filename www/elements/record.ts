// <zhenpu-record>: the library, and one record to look at and process.
import { html, nothing } from 'lit';
import { ZhenpuError } from '../api/error.js';
import {
  characteristicPeriod,
  compareSpectra,
  designSpectrum,
  fourierSpectrum,
  processMotion,
} from '../api/functions.js';
import type {
  ChartLine,
  FourierSpectrum,
  Note,
  ProcessedMotion,
  Processing,
  ResponseKind,
  SpectrumComparison,
} from '../generated/types.js';
import { IntakeView } from '../library/intake-view.js';
import { type Entry, library } from '../library/library.js';
import { chart } from '../ui/chart-view.js';
import { type Field, blame } from '../ui/fields.js';
import { figure, fixed } from '../ui/format.js';
import { type Cell, type Stat, type View, notes, stats, table } from '../ui/parts.js';
import { common } from '../wording/common.js';
import { library as libraryWords } from '../wording/library.js';
import { motion as motionWords } from '../wording/motion.js';
import { record as words } from '../wording/record.js';
import { selection } from '../wording/selection.js';
import { Calculator } from './calculator.js';
import { MOTION_FORMAT_FIELD, exportBar, motionFiles, saveFiles } from './export-formats.js';
import { type Trace, ariasChart, historiesOf, historyCharts, motionFigures, spectrumPlot } from './fit-views.js';
import type { Kept } from './form-element.js';
import { SITE_FIELDS } from './site-form.js';

const PROCESSING_FIELDS: Field[] = [
  { name: 'start', kind: 'number', label: words.start, unit: 's' },
  { name: 'end', kind: 'number', label: words.end, unit: 's' },
  { name: 'highPass', kind: 'number', label: words.highPass, unit: 'Hz' },
  { name: 'lowPass', kind: 'number', label: words.lowPass, unit: 'Hz' },
  { name: 'dt', kind: 'number', label: words.dt, unit: 's' },
  { name: 'baseline', kind: 'choice', label: words.baseline, choices: words.baselines },
  { name: 'scale', kind: 'number', label: words.scale },
  { name: 'peak', kind: 'number', label: words.peak, unit: 'm/s²' },
];

const MOST_DAMPINGS = 5;
const MOST_ROWS = 300;

/** How each kind of spectrum is shown. */
const AXES: Record<ResponseKind, { label: string; scale: number }> = {
  psa: { label: 'α = ω²·Sd / g', scale: 1 / 9.80665 },
  sa: { label: 'Sa (gal)', scale: 100 },
  sv: { label: 'Sv (cm/s)', scale: 100 },
  sd: { label: 'Sd (cm)', scale: 100 },
};

interface RecordResult extends ProcessedMotion {
  spectra: SpectrumComparison[];
  kind: ResponseKind;
  fourier: FourierSpectrum;
  characteristicPeriod: number | undefined;
}

export class RecordCalculator extends Calculator<RecordResult> {
  static override fields: readonly Field[] = [
    ...SITE_FIELDS,
    ...PROCESSING_FIELDS,
    MOTION_FORMAT_FIELD,
    { name: 'kind', kind: 'choice', label: words.kind, initial: 'psa', choices: words.kinds, wide: true },
    { name: 'dampings', kind: 'text', label: words.dampings, placeholder: words.asProject, wide: true },
  ];

  private readonly files = new IntakeView(
    this,
    () => this.invalidate(),
    () => this.standardPeak(),
  );
  private entry: Entry | undefined;
  private filter = '';

  private standardPeak(): number | undefined {
    return designSpectrum(this.spectrum(), []).peakAcceleration;
  }

  private show(entry: Entry | undefined, processing: Processing = entry?.processing ?? {}): void {
    this.entry = entry;
    for (const { name } of PROCESSING_FIELDS)
      this.entries.set(name, String(processing[name as keyof Processing] ?? ''));
  }

  override keep(): Kept {
    return { shownRecord: this.entry?.id };
  }

  /** A record's processing is the library's, whatever the fields held. */
  override resume(kept: Kept): void {
    this.show(library.entries.find(({ id }) => id === kept.shownRecord));
    super.resume(kept);
  }

  protected override recalculate(): void {
    const { entries } = this;
    const current = library.entries.find(({ id }) => id === this.entry?.id);
    if (current) this.entry = current;
    else this.show(library.entries[0]);
    if (!this.entry) return this.withdraw();
    const processing: Processing = Object.fromEntries(
      PROCESSING_FIELDS.map(({ name, kind }) => [
        name,
        kind === 'choice' ? entries.choice(name) : entries.number(name),
      ]).filter(([, value]) => value !== undefined),
    );
    const motion = processMotion(this.entry.record, processing);
    const { id } = this.entry;
    // After this update, since the library's change asks for another.
    queueMicrotask(() => library.process(id, processing));
    const [spectrum, kind, dampings] = [
      this.spectrum(),
      entries.raw('kind') as ResponseKind,
      entries.numbers('dampings'),
    ];
    designSpectrum(spectrum, []);
    if (dampings.length > MOST_DAMPINGS)
      throw new ZhenpuError('too-large', words.tooManyDampings(MOST_DAMPINGS), 'dampings');
    const spectra = (dampings.length ? dampings : [undefined]).map((damping) =>
      blame('dampings', () => compareSpectra({ spectrum, motion, damping, kind })),
    );
    this.publish({
      ...motion,
      spectra,
      kind,
      fourier: fourierSpectrum(motion),
      characteristicPeriod: characteristicPeriod(motion),
    });
  }

  protected override inputs(): View {
    const { say, entry } = this;
    if (!entry) return this.files.view(say);
    const toStandard = (): void => {
      this.enter('scale', '');
      this.enter('peak', figure(this.standardPeak() ?? 1, 8));
    };
    return html`${this.files.view(say)}<div class="compact">${this.list(entry)}</div>
      <div class="fields">${this.fieldsNamed(...PROCESSING_FIELDS.map(({ name }) => name), 'kind', 'dampings')}</div>
      <div class="tools">
        <button @click=${() => this.attempt(toStandard)}>${say(words.toStandard)}</button>
        <button @click=${() => (this.show(entry, {}), this.invalidate())}>${say(words.undo)}</button>
        <small class="hint">${say(words.reversible)}</small>
      </div>`;
  }

  protected override activity(): View {
    return this.entry ? nothing : html`<p class="banner">${this.say(words.empty)}</p>`;
  }

  private list(current: Entry): View {
    const { say } = this;
    const listed = library.entries.filter(({ record }) =>
      (record.name ?? '').toLowerCase().includes(this.filter.toLowerCase()),
    );
    const rows = listed.map((entry): Cell[] => {
      const { name = '', format, dt, acceleration, event, station, vertical, notes: all } = entry.record;
      const remarks = [
        vertical && words.vertical,
        Object.keys(entry.processing).length > 0 && words.processed,
        all.some(({ kind }) => kind === 'warning') && words.warned,
      ];
      const view = html`<button class="link" aria-current=${entry.id === current.id} @click=${() => (this.show(entry), this.invalidate())}>${name}</button>`;
      return [
        { text: name, view },
        format,
        figure(dt),
        String(acceleration.length),
        remarks
          .map((remark) => remark && say(remark))
          .filter(Boolean)
          .join(', '),
        [event, station].filter(Boolean).join(' / '),
      ];
    });
    const tools = html`<input type="search" aria-label=${say(libraryWords.filter)} placeholder=${say(libraryWords.filter)} .value=${this.filter}
        @input=${(event: Event) => ((this.filter = (event.target as HTMLInputElement).value), this.requestUpdate())} />
      <button class="quiet" @click=${() => library.remove([current.id])}>${say(words.remove)}</button>
      <button class="quiet" @click=${() => confirm(say(words.confirm(listed.length))) && library.remove(listed.map(({ id }) => id))}>${say(words.removeAll(listed.length))}</button>`;
    const head = [common.name, words.format, 'dt (s)', words.samples, words.remarks, selection.source];
    const title = rows.length > MOST_ROWS ? words.firstRows(MOST_ROWS, rows.length) : words.library;
    return table(
      say,
      { title, file: 'library', head, rows, shown: rows.slice(0, MOST_ROWS), prose: [0, 1, 4, 5] },
      tools,
    );
  }

  protected override results(result: RecordResult): View {
    const { say, entry } = this;
    const all: Note[] = [...(entry?.record.notes ?? []), ...result.notes, { kind: 'info', text: words.definitions }];
    // A scaled or trimmed record would not lie over its original.
    const { scale, peak, start } = entry?.processing ?? {};
    const original: Trace[] =
      entry && result.notes.length && !(scale ?? peak ?? start)
        ? [{ motion: entry.record, name: say(words.original), colour: 2 }]
        : [];
    const traces = [...original, { motion: result, name: original.length ? say(words.current) : undefined }];
    const name = result.name ?? 'record';
    const { frequencies, amplitude } = result.fourier;
    const fourier = {
      title: words.fourier,
      file: 'fourier',
      height: 300,
      x: { label: say(words.frequency), log: true, min: 0.05 },
      y: { label: '|F| (cm/s)', scale: 100, min: 0 },
    };
    return html`<h3>${name}</h3>${notes(say, all, 'warning')}${stats(say, this.figures(result))}
    <div class="pair">${this.spectra(result)}${chart(say, { ...fourier, lines: [{ x: frequencies, y: amplitude, stroke: 'thin' }] })}</div>
    ${historyCharts(say, traces)}${ariasChart(say, traces)}${notes(say, all, 'info')}
    ${exportBar(
      say,
      this.entries,
      (hint) => this.field('format', {}, hint),
      common.download,
      (format) => this.attempt(() => saveFiles(name, motionFiles(name, [result], format))),
    )}`;
  }

  private figures(result: RecordResult): Stat[] {
    const { ariasIntensity, significantDuration } = historiesOf(result);
    return [
      ...motionFigures(result),
      { label: words.significant, value: fixed(significantDuration, 1), detail: 's' },
      { label: words.arias, value: figure(ariasIntensity, 3), detail: 'm/s' },
      {
        label: words.tg,
        value: result.characteristicPeriod === undefined ? '—' : fixed(result.characteristicPeriod, 2),
        detail: 's',
      },
    ];
  }

  private spectra({ spectra, kind }: RecordResult): View {
    const { say } = this;
    const lines = spectra.flatMap(({ periods, record, design, damping }, i): ChartLine[] => [
      { name: `${say(motionWords.motion)} ζ = ${damping}`, x: periods, y: record, colour: i && 3 + i },
      ...(design
        ? [
            {
              name: `${say(words.design)} ζ = ${damping}`,
              x: periods,
              y: design,
              colour: spectra.length > 1 ? i && 3 + i : 1,
              stroke: 'dashed' as const,
            },
          ]
        : []),
    ]);
    const periods = spectra[0]?.periods ?? [];
    return chart(say, {
      ...spectrumPlot(say, [periods[0] ?? 0, periods.at(-1) ?? 6], lines),
      title: words.spectra,
      y: { ...AXES[kind], min: 0 },
    });
  }
}
