// <zhenpu-building>: GB 50011 chapter 5 on a table of storeys.
import { html, nothing } from 'lit';
import { analyseBuilding } from '../api/functions.js';
import type { BuildingResult, ChartLine, Structure } from '../generated/types.js';
import { type Plot, chart } from '../ui/chart-view.js';
import type { Field } from '../ui/fields.js';
import { apart, alpha, factor, figure, fixed, millimetres, oneIn, orDash, percent } from '../ui/format.js';
import { type Cell, type Stat, type TableData, type View, stats, table, working } from '../ui/parts.js';
import { checkStat, checksTable, conclusion, remarks, verdictView } from '../ui/verdict.js';
import { building as words } from '../wording/building.js';
import { common } from '../wording/common.js';
import { shear as shearWords } from '../wording/shear.js';
import { Calculator } from './calculator.js';
import type { Kept } from './form-element.js';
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
  storeysText,
} from './storey-input.js';

const OPTIONS = [
  'model',
  'order',
  'modeCount',
  'angle',
  'accidentalEccentricity',
  'soilAspectRatio',
  'liveLoad',
  'twoWay',
  'veryIrregular',
  'lowAxialRatio',
  'extraHoops',
];

export class BuildingCalculator extends Calculator<BuildingResult> {
  static override fields: readonly Field[] = [
    ...SITE_FIELDS,
    ...STOREY_FIELDS,
    ...BUILDING_FIELDS,
    CATEGORY_FIELD,
    { name: 'method', kind: 'choice', label: words.method, initial: 'cqc', choices: words.methods, wide: true },
    { name: 'modeCount', kind: 'number', label: words.modeCount, placeholder: words.all },
    { name: 'accidentalEccentricity', kind: 'number', label: words.eccentricity, placeholder: '0' },
    { name: 'soilAspectRatio', kind: 'number', label: words.aspectRatio, placeholder: words.noReduction },
    { name: 'twoWay', kind: 'flag', label: words.twoWay },
    { name: 'veryIrregular', kind: 'flag', label: words.veryIrregular },
  ];

  private parsed = NO_STOREYS;
  private importedText: string | undefined;

  override keep(): Kept {
    return { importedText: this.importedText };
  }

  override resume(kept: Kept): void {
    this.importedText = kept.importedText as typeof this.importedText;
    super.resume(kept);
  }

  protected override adopt(structure: Structure): void {
    super.adopt(structure);
    this.importedText = storeysText(structure);
    // Where the files give no model, the last building's table must not pass for this one's.
    this.setValues({ storeys: this.importedText ?? '', order: '', periodReduction: String(structure.periodReduction) });
  }

  protected override recalculate(): void {
    const { entries } = this;
    const table = readStoreys(entries);
    if (!table.storeys.length) return this.withdraw();
    const result = analyseBuilding({
      ...buildingRequest(entries, this.spectrum(), table),
      method: entries.choice('method'),
      category: entries.choice('category'),
      modeCount: entries.number('modeCount'),
      accidentalEccentricity: entries.number('accidentalEccentricity'),
      soilAspectRatio: entries.number('soilAspectRatio'),
      twoWay: entries.flag('twoWay'),
      veryIrregular: entries.flag('veryIrregular'),
    });
    if (this.importedText === entries.raw('storeys')) table.notes.push({ kind: 'warning', text: words.imported });
    this.parsed = table;
    this.publish(result);
  }

  protected override inputs(): View {
    return html`${besideStoreys(this.say, this.fieldsNamed('system', 'method', 'periodReduction', 'category'), this.field('storeys'))}
    ${this.folded(this.say(common.options), OPTIONS)}`;
  }

  protected override activity(): View {
    return askForStoreys(this.say, this.entries);
  }

  protected override results(result: BuildingResult): View {
    const { say } = this;
    const all = [...this.parsed.notes, ...result.notes];
    const passed = result.elastic || result.plastic ? words.driftPasses : words.checksPass;
    return html`${verdictView(say, result, conclusion(say, result, passed), all)}${stats(say, this.figures(result))}
    <div class="profiles">${this.plots(result).map((plot) => chart(say, plot))}</div>
    ${checksTable(say, result.checks, 'building-checks')}
    ${table(say, this.actionTable(result), result.minimumShear ? this.handOverButton(words.toShear, () => this.toShear(result)) : nothing)}
    ${this.driftTables(result).map((data) => table(say, data))}
    <div class="compact">${table(
      say,
      this.modeTable(result),
      this.handOverButton(result.model === 'torsion' ? words.toSelection : words.toSelectionAsX, () =>
        this.toSelection(result),
      ),
    )}</div>
    ${table(say, this.requirementTable(result))}${remarks(say, result, all)}${working(say, result.steps)}`;
  }

  private figures({ mainPeriod, storeys: [base], checks }: BuildingResult): Stat[] {
    return [
      { label: words.mainPeriod, value: fixed(mainPeriod, 3), detail: 's' },
      { label: words.baseShear, value: fixed(base?.shear ?? NaN, 1), detail: 'kN' },
      { label: shearWords.baseRatio, value: percent(base?.shearRatio ?? NaN) },
      ...checkStat(checks, 'elastic-drift', words.elasticDrift),
      ...checkStat(checks, 'plastic-drift', words.plasticDrift),
      ...checkStat(checks, 'period-ratio', words.periodRatio),
      ...checkStat(checks, 'displacement-ratio', words.displacementRatio),
    ];
  }

  private plots({ modes, storeys, minimumShear, elastic, plastic }: BuildingResult): Plot[] {
    const { say } = this;
    const shapes = modes.slice(0, 3).map(({ shape, period }, i): ChartLine => {
      const main = shape.findIndex((part) => part.some((value) => Math.abs(value) > 1 - 1e-9));
      const values = [0, ...(shape[main] ?? [])];
      return {
        name: `${fixed(period, 3)} s${shape.length > 1 ? ` (${['x', 'y', 'rφ'][main]})` : ''}`,
        x: values,
        y: values.map((_, floor) => floor),
        colour: [0, 4, 5][i],
      };
    });
    const one = (values: number[]): ChartLine[] => [storeyLine('', values)];
    const against = (name: string, values: number[], limits: number[]): ChartLine[] => [
      limitLine(say, limits),
      storeyLine(name, values),
    ];
    return [
      {
        title: words.shapes,
        file: 'mode-shapes',
        height: 320,
        upright: true,
        x: { label: say(words.shapes), min: -1, max: 1 },
        y: { label: say(common.storeyFromBase), whole: true, min: 0, max: storeys.length },
        lines: shapes,
      },
      profile(say, words.force, 'forces', 'kN', one(storeys.map(({ force }) => force))),
      profile(say, words.shear, 'shears', 'kN', one(storeys.map(({ shear }) => shear))),
      profile(
        say,
        shearWords.ratio,
        'shear-ratios',
        '%',
        minimumShear
          ? against(
              say(words.frequent),
              minimumShear.storeys.map(({ ratio }) => ratio),
              minimumShear.storeys.map(({ required }) => required),
            )
          : one(storeys.map(({ shearRatio }) => shearRatio)),
      ),
      profile(
        say,
        words.driftRatio,
        'drifts',
        '‰',
        elastic
          ? against(
              say(words.frequent),
              elastic.map(({ driftRatio }) => driftRatio),
              elastic.map(({ limit }) => limit),
            )
          : one(storeys.map(({ driftRatio }) => driftRatio)),
      ),
      ...(plastic
        ? [
            profile(
              say,
              words.yieldCoefficient,
              'yield-coefficients',
              '',
              one(plastic.map(({ coefficient }) => coefficient)),
            ),
          ]
        : []),
    ];
  }

  private actionTable({ storeys, model }: BuildingResult): TableData {
    return storeyTable(words.actions, 'storey-actions', this.parsed, storeys, [
      ['H (m)', (storey) => fixed(storey.elevation, 2)],
      ['G (kN)', (_, i) => fixed(this.parsed.storeys[i]?.weight ?? NaN, 1)],
      ['F (kN)', (storey) => fixed(storey.force, 1)],
      ['V (kN)', (storey) => fixed(storey.shear, 1)],
      [shearWords.ratio, (storey) => percent(storey.shearRatio)],
      ['M (kN·m)', (storey) => fixed(storey.moment, 0)],
      model === 'torsion' && [words.shearAcross, (storey) => fixed(storey.shearAcross ?? NaN, 1)],
      model === 'torsion' && [words.torque, (storey) => fixed(storey.torque ?? NaN, 0)],
      ['u (mm)', (storey) => millimetres(storey.displacement)],
      ['Δu (mm)', (storey) => millimetres(storey.drift)],
      model === 'shear-flexure' && [words.netDrift, (storey) => millimetres(storey.netDrift)],
      model === 'torsion' && [
        words.displacementRatio,
        (storey) => orDash(storey.displacementRatio, (ratio) => fixed(ratio, 3)),
      ],
      [words.verticalForce, (storey) => fixed(storey.verticalForce, 1)],
      [words.axialForce, (storey) => fixed(storey.axialForce, 1)],
    ]);
  }

  private driftTables({ elastic, plastic, minimumShear }: BuildingResult): TableData[] {
    const printed = (ratio: number, limit: number, ok: boolean): [string, string] => apart(ratio, limit, ok, oneIn, 0);
    return [
      elastic &&
        storeyTable(words.elasticTable, 'elastic-drift', this.parsed, elastic, [
          [words.shearFactor, (_, i) => factor(minimumShear?.storeys[i]?.factor ?? 1)],
          ['θe', ({ driftRatio, limit, ok }) => printed(driftRatio, limit, ok)[0]],
          [common.limit, ({ limit }) => oneIn(limit)],
          [common.verdict, ({ ok }) => ok],
        ]),
      plastic &&
        storeyTable(words.plasticTable, 'plastic-drift', this.parsed, plastic, [
          [words.elasticShear, (storey) => fixed(storey.elasticShear, 0)],
          ['Δue (mm)', (storey) => millimetres(storey.elasticDrift)],
          ['ξy', (storey) => fixed(storey.coefficient, 3)],
          [words.weakStorey, (storey) => (storey.weak ? this.say(common.yes) : '')],
          ['ηp', (storey) => orDash(storey.etaP, (eta) => fixed(eta, 3))],
          ['θp', ({ driftRatio, limit, ok }) => orDash(driftRatio, (ratio) => printed(ratio, limit, ok ?? true)[0])],
          [common.limit, ({ limit }) => `1/${figure(1 / limit, 3)}`],
          [common.verdict, ({ ok }) => ok ?? '—'],
        ]),
    ].filter((data) => data !== undefined);
  }

  private modeTable({ modes, model }: BuildingResult): TableData {
    const twists = model === 'torsion';
    const rows = modes.map((mode, i): Cell[] => [
      String(i + 1),
      fixed(mode.period, 4),
      alpha(mode.alpha),
      fixed(mode.participation, 4),
      percent(mode.massX),
      ...(twists ? [percent(mode.massY), percent(mode.torsionShare, 0)] : []),
      fixed(mode.baseShear, 1),
    ]);
    return {
      title: words.modes,
      file: 'modes',
      prose: [0],
      head: [
        words.mode,
        'T (s)',
        'α',
        'γ',
        words.mass('X'),
        ...(twists ? [words.mass('Y'), words.torsionShare] : []),
        'V (kN)',
      ],
      rows,
    };
  }

  private requirementTable({ requirements: needs }: BuildingResult): TableData {
    const answer = (needed: boolean | undefined): string =>
      orDash(needed, (yes) => this.say(yes ? common.yes : common.no));
    const rows = [
      [words.baseShearAllowed, answer(needs.baseShearMethodAllowed), '5.1.2'],
      [words.needsHistory, answer(needs.timeHistory), '5.1.2'],
      [
        words.needsVertical,
        answer(needs.verticalAction),
        this.entries.raw('code') === 'zhejiang' ? words.verticalClauses : '5.1.1',
      ],
      [words.needsPlastic, orDash(needs.plasticCheck, (demand) => this.say(words.demands[demand])), '5.5.2'],
    ].map((row) => row.map(this.say));
    return {
      title: words.requirements,
      file: 'requirements',
      prose: [0, 1, 2],
      head: [common.criterion, common.verdict, 'GB 50011'],
      rows,
    };
  }

  /** The shears under the frequent earthquake, whatever the project's level. */
  private toShear({ minimumShear, mainPeriod, markedTorsion }: BuildingResult): void {
    const rows = this.parsed.storeys.map(({ weight }, i) => {
      const checked = minimumShear?.storeys[i];
      const weak = checked?.required === minimumShear?.weakLambda;
      return [
        i + 1,
        figure(weight, 8),
        figure(checked ? checked.adjustedShear / checked.factor : NaN, 8),
        weak ? '*' : '',
      ];
    });
    const text = [['No.', 'G (kN)', 'V (kN)', 'weak'], ...rows.reverse()].map((row) => row.join('\t')).join('\n');
    this.handOver('zhenpu-shear', {
      storeys: text,
      period: figure(mainPeriod, 6),
      order: '',
      weakStoreys: '',
      torsion: String(markedTorsion),
    });
  }

  private toSelection({ modes, model }: BuildingResult): void {
    const rows = modes
      .slice(0, 60)
      .map(({ period, massX, massY, torsionShare }) =>
        [period, massX, model === 'torsion' ? massY : massX, torsionShare].map((value) => fixed(value, 7)),
      );
    const text = [['T (s)', 'UX', 'UY', 'torsion share'], ...rows].map((row) => row.join('\t')).join('\n');
    this.handOver('zhenpu-selection', { modes: text, periodReduction: this.entries.raw('periodReduction') });
  }
}
