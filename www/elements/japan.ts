// <zhenpu-japan>: Japan's 1981 regulation on a table of storeys.
import { html, nothing } from 'lit';
import { ZhenpuError } from '../api/error.js';
import { checkJapan1981 } from '../api/functions.js';
import type { JapanResult } from '../generated/types.js';
import { chart } from '../ui/chart-view.js';
import type { Field } from '../ui/fields.js';
import { fixed, oneIn, orDash } from '../ui/format.js';
import { type View, stats, table, working } from '../ui/parts.js';
import { checkStat, checksTable, conclusion, remarks, verdictView } from '../ui/verdict.js';
import { building } from '../wording/building.js';
import { common } from '../wording/common.js';
import { japan as words } from '../wording/japan.js';
import { Calculator } from './calculator.js';
import { JAPAN_SITE_FIELDS } from './further-spectra.js';
import {
  NO_STOREYS,
  STOREY_FIELDS,
  askForStoreys,
  besideStoreys,
  limitLine,
  profile,
  readStoreys,
  storeyLine,
  storeyTable,
} from './storey-input.js';

const OPTIONS = [
  'steelShare',
  'bracingShare',
  'basementWeights',
  'basementDepths',
  'order',
  'liveLoad',
  'relaxedDrift',
  'harmlessAppendages',
];

export class JapanCalculator extends Calculator<JapanResult> {
  static override fields: readonly Field[] = [
    ...STOREY_FIELDS,
    ...JAPAN_SITE_FIELDS,
    { name: 'ds', kind: 'number', label: 'Ds', initial: '0.3', hint: words.dsHint, wide: true },
    { name: 'steelFrame', kind: 'flag', label: words.steelFrame },
    { name: 'steelShare', kind: 'number', label: words.steelShare, placeholder: words.of1981 },
    { name: 'bracingShare', kind: 'number', label: words.bracingShare, placeholder: '0' },
    { name: 'basementWeights', kind: 'text', label: words.basementWeights, unit: 'kN', placeholder: '9000, 9000' },
    { name: 'basementDepths', kind: 'text', label: words.basementDepths, unit: 'm', placeholder: '2, 6' },
    { name: 'relaxedDrift', kind: 'flag', label: words.relaxedDrift },
    { name: 'harmlessAppendages', kind: 'flag', label: words.harmlessAppendages },
  ];

  private parsed = NO_STOREYS;

  protected override fieldAt(path: string): string {
    return path.startsWith('basements')
      ? path.endsWith('depth')
        ? 'basementDepths'
        : 'basementWeights'
      : super.fieldAt(path);
  }

  protected override recalculate(): void {
    const { entries } = this;
    const table = readStoreys(entries);
    if (!table.storeys.length) return this.withdraw();
    const [weights = [], depths = []] = ['basementWeights', 'basementDepths'].map((name) => entries.list(name));
    if (weights.length !== depths.length) throw new ZhenpuError('invalid-input', words.depthForEach, 'basementDepths');
    this.publish(
      checkJapan1981({
        storeys: table.storeys,
        zone: entries.required('zone'),
        soil: entries.required('soil') as 1,
        ds: entries.required('ds'),
        steelFrame: entries.flag('steelFrame'),
        steelShare: entries.number('steelShare'),
        bracingShare: entries.number('bracingShare'),
        relaxedDrift: entries.flag('relaxedDrift'),
        harmlessAppendages: entries.flag('harmlessAppendages'),
        basements: weights.map((weight, i) => ({ weight, depth: depths[i] ?? NaN })),
      }),
    );
    this.parsed = table;
  }

  protected override siteFields(): View {
    return nothing;
  }

  protected override inputs(): View {
    return html`${besideStoreys(this.say, this.fieldsNamed('zone', 'soil', 'ds', 'steelFrame'), this.field('storeys'))}${this.folded(this.say(common.options), OPTIONS)}`;
  }

  protected override activity(): View {
    return askForStoreys(this.say, this.entries);
  }

  protected override results(result: JapanResult): View {
    const { say } = this;
    const { storeys, checks, appendageShears, basementShears } = result;
    const all = [...result.notes, ...this.parsed.notes];
    const figures = [
      { label: 'T', value: fixed(result.period, 3), detail: 's' },
      { label: 'Rt', value: fixed(result.rt, 3) },
      { label: building.baseShear, value: fixed(storeys[0]?.shear ?? NaN, 1), detail: 'kN' },
      ...checkStat(checks, 'drift', building.driftRatio),
    ];
    const rows = storeyTable(words.table, 'japan-1981', this.parsed, storeys, [
      ['Ai', (storey) => fixed(storey.ai, 3)],
      ['Ci', (storey) => fixed(storey.coefficient, 3)],
      ['Q (kN)', (storey) => fixed(storey.shear, 1)],
      storeys.some((storey) => storey.designShear !== storey.shear) && [
        words.braced,
        (storey) => fixed(storey.designShear, 1),
      ],
      [building.driftRatio, (storey) => oneIn(storey.driftRatio)],
      ['Rs', (storey) => fixed(storey.rs, 3)],
      ['Re', (storey) => orDash(storey.re, (re) => fixed(re, 3))],
      ['Fes', (storey) => fixed(storey.fes, 3)],
      ['Qr (kN)', (storey) => fixed(storey.requiredStrength, 1)],
    ]);
    const others = [
      ...appendageShears.map((shear, i) => [this.parsed.labels[storeys.length + i] ?? '', fixed(shear, 1)]).reverse(),
      ...basementShears.map((shear, i) => [`B${i + 1}`, fixed(shear, 1)]),
    ];
    const drifts = [
      limitLine(
        say,
        storeys.map(() => result.driftLimit),
      ),
      storeyLine(
        say(words.moderate),
        storeys.map((storey) => storey.driftRatio),
      ),
    ];
    const shears = [
      storeyLine(
        'Qr',
        storeys.map((storey) => storey.requiredStrength),
        { colour: 4 },
      ),
      storeyLine(
        'Q',
        storeys.map((storey) => storey.shear),
      ),
    ];
    return html`${verdictView(say, result, conclusion(say, result, words.passes), all)}
    ${stats(say, figures)}
    <div class="pair">${chart(say, profile(say, building.shear, 'japan-shears', 'kN', shears))}${chart(say, profile(say, building.driftRatio, 'japan-drifts', '‰', drifts))}</div>
    ${checksTable(say, checks, 'japan-1981-checks')}${table(say, rows)}
    ${others.length ? table(say, { title: words.others, file: 'japan-1981-others', prose: [0], head: [common.storey, 'Q (kN)'], rows: others }) : nothing}
    ${remarks(say, result, all)}${working(say, result.steps)}`;
  }
}
