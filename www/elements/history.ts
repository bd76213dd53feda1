// <zhenpu-history>: linear and elastoplastic time histories of the storey model.
import { html, nothing } from 'lit';
import { ZhenpuError } from '../api/error.js';
import { analyseBuilding } from '../api/functions.js';
import type { ChartLine, DesignSpectrum, HistoryResult, HistoryRun, Motion, StoreyPeaks } from '../generated/types.js';
import { type Plot, chart } from '../ui/chart-view.js';
import type { Field } from '../ui/fields.js';
import { factor, figure, fixed, oneIn, orDash, percent } from '../ui/format.js';
import { type Cell, type TableData, type View, stats, table, working } from '../ui/parts.js';
import { checkStat, checksTable, conclusion, remarks, verdictView } from '../ui/verdict.js';
import { building } from '../wording/building.js';
import { common } from '../wording/common.js';
import { history as words } from '../wording/history.js';
import { motion as motionWords } from '../wording/motion.js';
import { selection as selectionWords } from '../wording/selection.js';
import { runJob } from '../worker/pool.js';
import type { Kept } from './form-element.js';
import { type Job, JobCalculator } from './job-calculator.js';
import { shelf } from './shelf.js';
import { SITE_FIELDS } from './site-form.js';
import {
  BUILDING_FIELDS,
  CATEGORY_FIELD,
  NO_STOREYS,
  STOREY_FIELDS,
  askForStoreys,
  besideStoreys,
  buildingRequest,
  limitLine,
  profile,
  readStoreys,
  storeyLine,
  storeyTable,
} from './storey-input.js';

const RUN_COLOURS = [4, 5, 6, 7, 8, 9, 2];

export class HistoryCalculator extends JobCalculator<HistoryResult> {
  static override fields: readonly Field[] = [
    ...SITE_FIELDS,
    ...STOREY_FIELDS,
    ...BUILDING_FIELDS,
    CATEGORY_FIELD,
    {
      name: 'analysis',
      kind: 'choice',
      label: words.analysis,
      initial: 'linear-frequent',
      choices: words.analyses,
      wide: true,
    },
    { name: 'source', kind: 'choice', label: words.source, initial: 'generated', choices: words.sources, wide: true },
    { name: 'hardening', kind: 'number', label: words.hardening, initial: '0.02' },
    { name: 'seed', kind: 'number', label: motionWords.seed, initial: '1' },
    { name: 'scaleToPeak', kind: 'flag', label: words.scaleToPeak, initial: 'true' },
  ];

  private parsed = NO_STOREYS;
  private shown: { run: number; storey?: number } = { run: 0 };
  private readonly onShelf = (): void => this.invalidate();

  override connectedCallback(): void {
    super.connectedCallback();
    shelf.addEventListener('change', this.onShelf);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    shelf.removeEventListener('change', this.onShelf);
  }

  /** Its motions are saved where they come from, so its results are worked out again. */
  override keep(): Kept {
    return {};
  }

  protected override get sleeps(): boolean {
    return this.inApplication && this.hasAttribute('hidden');
  }

  protected override fieldAt(path: string): string {
    return super.fieldAt(path.replace(/^building\./, '').replace(/^motions.*/, 'source'));
  }

  /** The project's spectrum at the level that the analysis asks for. A study's values hold at their own level only. */
  private spectrumAt(level: string | undefined): DesignSpectrum {
    const spectrum = this.spectrum();
    if (!level || ('level' in spectrum && spectrum.level === level)) return spectrum;
    const studied = ['alphaMax', 'tg', 'peakAcceleration'].some((name) => this.entries.raw(name).trim());
    if (studied || !('level' in spectrum)) throw new ZhenpuError('invalid-input', words.levelUnknown, 'analysis');
    return { ...spectrum, level: level as 'rare' };
  }

  protected override plan(): Job<HistoryResult> | undefined {
    const { entries } = this;
    const table = readStoreys(entries);
    if (!table.storeys.length) return void this.withdraw();
    const [kind, level] = entries.raw('analysis').split('-');
    if (!words.analyses.some(([known]) => known === entries.raw('analysis')))
      throw new ZhenpuError('invalid-input', common.chooseOne, 'analysis');
    const model = {
      ...buildingRequest(entries, this.spectrumAt(level), table),
      category: entries.choice<'key'>('category'),
    };
    const { mainPeriod } = analyseBuilding(model);
    const settings = {
      building: model,
      elastoplastic: kind === 'plastic',
      hardening: entries.required('hardening'),
      scaleToPeak: entries.flag('scaleToPeak'),
    };
    const [source, seed] = [entries.raw('source'), entries.required('seed')];
    const given = shelf.get(source);
    if (!given && source !== 'generated') throw new ZhenpuError('invalid-input', words.noMotions, 'source');
    const run: Job<HistoryResult>['run'] = async (supervision) => {
      const generate = async (): Promise<Motion[]> => {
        const batch = await runJob(
          'synthesizeBatch',
          [{ spectrum: model.spectrum, seed, fundamentalPeriod: mainPeriod }, 3],
          { signal: supervision.signal },
        );
        return batch.members
          .flatMap((member) => member.components)
          .map(({ name, dt, acceleration }) => ({ name, dt, acceleration, artificial: true }));
      };
      const result = await runJob(
        'analyseHistory',
        [{ ...settings, motions: given ?? (await generate()) }],
        supervision,
      );
      [this.parsed, this.shown] = [table, { run: 0 }];
      return result;
    };
    return { key: JSON.stringify([settings, source, given ? shelf.revision : seed]), automatic: true, run };
  }

  protected override inputs(): View {
    const settings = html`${this.fieldsNamed('analysis', 'source', 'system')}<div class="tools field wide row">${this.startButton(words.run)}</div>`;
    return html`${besideStoreys(this.say, settings, this.field('storeys'))}
    ${this.folded(this.say(common.options), ['hardening', 'seed', 'periodReduction', 'category', 'model', 'angle', 'order', 'liveLoad', 'scaleToPeak', 'lowAxialRatio', 'extraHoops'])}`;
  }

  protected override activity(): View {
    return html`${askForStoreys(this.say, this.entries)}${super.activity()}`;
  }

  protected override results(result: HistoryResult): View {
    const { say } = this;
    const { checks, runs, storeys } = result;
    const all = [...this.parsed.notes, ...result.notes];
    const amplifications = storeys.flatMap(({ amplification }) => amplification ?? []);
    const figures = [
      { label: selectionWords.governs, value: say(selectionWords.governing[result.governs]) },
      {
        label: building.baseShear,
        value: fixed(storeys[0]?.governingShear ?? storeys[0]?.shear ?? NaN, 1),
        detail: 'kN',
      },
      ...(amplifications.length
        ? [{ label: words.largestAmplification, value: factor(Math.max(...amplifications)) }]
        : []),
      ...checkStat(checks, 'drift', building.driftRatio),
    ];
    const verdict = result.converged ? result : { ...result, outcome: 'failed' as const };
    const text = result.converged ? conclusion(say, result, building.checksPass) : say(words.notConverged);
    return html`${verdictView(say, verdict, text, all)}
    ${stats(say, figures)}<div class="pair">${this.envelopes(result).map((plot) => chart(say, plot))}</div>${this.inelastic(runs)}
    ${checksTable(say, checks, 'history-checks')}${table(say, this.runTable(runs))}${table(say, this.storeyTable(result))}
    ${remarks(say, result, all)}${working(say, result.steps)}`;
  }

  private envelopes({ runs, storeys, governs, driftLimit }: HistoryResult): Plot[] {
    const { say } = this;
    const lines = (peak: (peaks: StoreyPeaks) => number, overRuns: number[], bySpectrum: number[]): ChartLine[] => [
      ...runs.map((run, i) =>
        storeyLine(runs.length > 7 ? '' : run.name, run.storeys.map(peak), {
          colour: RUN_COLOURS[i % 7],
          stroke: 'thin',
        }),
      ),
      storeyLine(say(words.bySpectrum), bySpectrum, { colour: 1, stroke: 'dashed' }),
      storeyLine(say(selectionWords.governing[governs]), overRuns),
    ];
    const drifts = lines(
      (peaks) => peaks.driftRatio,
      storeys.map((storey) => storey.driftRatio),
      storeys.map((storey) => storey.spectrumDriftRatio),
    );
    return [
      profile(
        say,
        building.shear,
        'history-shears',
        'kN',
        lines(
          (peaks) => peaks.shear,
          storeys.map((storey) => storey.shear),
          storeys.map((storey) => storey.spectrumShear),
        ),
      ),
      profile(
        say,
        building.driftRatio,
        'history-drifts',
        '‰',
        driftLimit
          ? [
              limitLine(
                say,
                storeys.map((storey) => storey.driftLimit ?? driftLimit),
              ),
              ...drifts,
            ]
          : drifts,
      ),
    ];
  }

  /** One storey's loops and one run's energy. It opens on the storey that yields most. */
  private inelastic(runs: HistoryRun[]): View {
    const { say, shown } = this;
    const run = runs[shown.run];
    if (!run?.energy) return nothing;
    const ductilities = run.storeys.map((peaks) => peaks.ductility ?? 0);
    const storey = shown.storey ?? ductilities.indexOf(Math.max(...ductilities));
    const picker = (label: string, names: readonly string[], current: number, key: 'run' | 'storey'): View =>
      html`<select aria-label=${label} @change=${(event: Event) => ((shown[key] = (event.target as HTMLSelectElement).selectedIndex), this.requestUpdate())}>
        ${names.map((name, i) => html`<option .selected=${i === current}>${name}</option>`)}
      </select>`;
    const { drift = [], shear = [] } = run.loops[storey] ?? {};
    const loops: Plot = {
      title: words.loops,
      file: 'hysteresis',
      height: 300,
      x: { label: 'Δu (mm)', scale: 1000 },
      y: { label: 'V (kN)' },
      lines: [{ x: drift, y: shear, stroke: 'thin' }],
      unordered: true,
    };
    const { energy } = run;
    const lines = (['input', 'damping', 'hysteretic', 'stored'] as const).map((part, i): ChartLine => ({
      name: say(words.energies[part]),
      x: energy.time,
      y: energy[part],
      colour: [1, 0, 4, 2][i],
    }));
    return html`<div class="pair">
      ${chart(
        say,
        loops,
        picker(
          say(common.storey),
          this.parsed.labels.map((label) => `${say(common.storey)} ${label}`),
          storey,
          'storey',
        ),
      )}
      ${chart(
        say,
        {
          title: words.energy,
          file: 'energy',
          height: 280,
          x: { label: say(common.timeLabel), min: 0 },
          y: { label: 'E (kN·m)', min: 0 },
          lines,
        },
        picker(
          say(words.source),
          runs.map(({ name }) => name),
          shown.run,
          'run',
        ),
      )}
    </div>`;
  }

  private runTable(runs: HistoryRun[]): TableData {
    const plastic = runs.some((run) => run.energy);
    const largest = (run: HistoryRun, value: (peaks: StoreyPeaks) => number | undefined): number =>
      Math.max(...run.storeys.map((peaks) => value(peaks) ?? 0));
    const rows = runs.map((run): Cell[] => [
      run.name,
      figure(run.scale, 4),
      fixed(run.storeys[0]?.shear ?? NaN, 1),
      percent(run.baseShearRatio, 1),
      oneIn(largest(run, (peaks) => peaks.driftRatio)),
      ...(plastic
        ? [
            fixed(
              largest(run, (peaks) => peaks.ductility),
              2,
            ),
            percent(run.energy?.imbalance ?? NaN, 3),
            run.failedAt === undefined,
          ]
        : []),
    ]);
    const head = [
      common.name,
      selectionWords.scale,
      'V (kN)',
      words.overSpectrum,
      building.driftRatio,
      ...(plastic ? [words.ductility, words.imbalance, words.convergence] : []),
    ];
    return { title: words.runs, file: 'history-runs', prose: [0], head, rows };
  }

  private storeyTable({ storeys, runs }: HistoryResult): TableData {
    const plastic = runs.some((run) => run.energy);
    return storeyTable(words.storeys, 'history-storeys', this.parsed, storeys, [
      [words.spectrumShear, (storey) => fixed(storey.spectrumShear, 1)],
      [words.historyShear, (storey) => fixed(storey.shear, 1)],
      !plastic && [words.governingShear, (storey) => fixed(storey.governingShear ?? NaN, 1)],
      !plastic && [words.amplification, (storey) => orDash(storey.amplification, factor)],
      [words.spectrumDrift, (storey) => oneIn(storey.spectrumDriftRatio)],
      [words.historyDrift, (storey) => oneIn(storey.driftRatio)],
      !plastic && [words.governingDrift, (storey) => oneIn(storey.governingDriftRatio)],
      plastic && [words.residual, (storey) => orDash(storey.residualDriftRatio, oneIn)],
    ]);
  }
}
