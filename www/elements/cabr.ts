// <zhenpu-cabr>: the deformation checks of the 1986 CABR report, for comparison only.
import { html } from 'lit';
import { checkCabr1986 } from '../api/functions.js';
import type { CabrResult } from '../generated/types.js';
import { chart } from '../ui/chart-view.js';
import type { Field } from '../ui/fields.js';
import { fixed, millimetres, oneIn, orDash } from '../ui/format.js';
import { type View, stats, table, working } from '../ui/parts.js';
import { checkStat, checksTable, conclusion, remarks, verdictView } from '../ui/verdict.js';
import { building } from '../wording/building.js';
import { cabr as words } from '../wording/cabr.js';
import { Calculator } from './calculator.js';
import { SITE_FIELDS } from './site-form.js';
import {
  NO_STOREYS,
  PERIOD_REDUCTION_FIELD,
  STOREY_FIELDS,
  askForStoreys,
  besideStoreys,
  limitLine,
  profile,
  readStoreys,
  storeyLine,
  storeyTable,
} from './storey-input.js';

export class CabrCalculator extends Calculator<CabrResult> {
  static override fields: readonly Field[] = [
    ...SITE_FIELDS,
    ...STOREY_FIELDS,
    PERIOD_REDUCTION_FIELD,
    {
      name: 'cabrSystem',
      kind: 'choice',
      label: building.system,
      initial: 'frame',
      choices: words.systems,
      wide: true,
    },
    { name: 'jointWidth', kind: 'number', label: words.jointWidth, unit: 'm' },
  ];

  private parsed = NO_STOREYS;

  protected override recalculate(): void {
    const { entries } = this;
    const table = readStoreys(entries);
    if (!table.storeys.length) return this.withdraw();
    const settings = {
      system: entries.choice<'frame'>('cabrSystem'),
      periodReduction: entries.required('periodReduction'),
      jointWidth: entries.number('jointWidth'),
    };
    this.publish(checkCabr1986({ spectrum: this.spectrum(), storeys: table.storeys, ...settings }));
    this.parsed = table;
  }

  protected override siteFields(): View {
    return html`<div class="fields">${this.fieldsNamed('acceleration', 'siteClass', 'group', 'damping')}</div>`;
  }

  protected override inputs(): View {
    return besideStoreys(
      this.say,
      this.fieldsNamed('cabrSystem', 'periodReduction', 'jointWidth', 'order'),
      this.field('storeys'),
    );
  }

  protected override activity(): View {
    return askForStoreys(this.say, this.entries);
  }

  protected override results(result: CabrResult): View {
    const { say } = this;
    const { storeys, checks, elasticLimit } = result;
    const all = [...result.notes, ...this.parsed.notes];
    const tops = (
      [
        [words.elasticTop, result.elasticTop],
        [words.estimatedTop, result.estimatedTop],
        [words.plasticTop, result.plasticTop],
      ] as const
    ).map(([label, value]) => ({ label, value: millimetres(value), detail: 'mm' }));
    const coefficient = (value: number): string => fixed(value, 3);
    const rows = storeyTable(words.table, 'cabr-1986', this.parsed, storeys, [
      [building.elasticDrift, (storey) => oneIn(storey.elasticDriftRatio)],
      [words.inShear, (storey) => orDash(storey.shearCoefficient, coefficient)],
      [words.inBending, (storey) => orDash(storey.momentCoefficient, coefficient)],
      [building.plasticDrift, (storey) => orDash(storey.plasticDriftRatio, oneIn)],
    ]);
    const lines = [
      limitLine(
        say,
        storeys.map(() => elasticLimit),
      ),
      storeyLine(
        say(words.small),
        storeys.map((storey) => storey.elasticDriftRatio),
      ),
    ];
    return html`${verdictView(say, result, conclusion(say, result, words.passes), all)}
    ${stats(say, [...checkStat(checks, 'elastic-drift', building.elasticDrift), ...checkStat(checks, 'plastic-drift', building.plasticDrift), ...tops])}
    <div class="beside">${table(say, rows)}${chart(say, profile(say, building.driftRatio, 'cabr-1986', '‰', lines))}</div>
    ${checksTable(say, checks, 'cabr-1986-checks')}${remarks(say, result, all)}${working(say, result.steps)}`;
  }
}
