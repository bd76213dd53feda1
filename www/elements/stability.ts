// <zhenpu-stability>: the ratio of stiffness to weight.
import { html, nothing } from 'lit';
import { ZhenpuError } from '../api/error.js';
import { checkStability } from '../api/functions.js';
import type { Stability } from '../generated/types.js';
import type { Field } from '../ui/fields.js';
import { fixed } from '../ui/format.js';
import { type View, checkRow, checksBanner, checksTable, notes, table, working } from '../ui/parts.js';
import { building } from '../wording/building.js';
import { review as words } from '../wording/review.js';
import { Calculator } from './calculator.js';
import { NO_STOREYS, STOREY_FIELDS, askForStoreys, besideStoreys, readStoreys, storeyTable } from './storey-input.js';

export class StabilityCalculator extends Calculator<Stability> {
  static override fields: readonly Field[] = [
    ...STOREY_FIELDS,
    { name: 'system', kind: 'choice', label: building.system, initial: 'frame', choices: building.systems, wide: true },
    { name: 'gravityFactor', kind: 'number', label: words.gravityFactor, hint: words.gravityHint, wide: true },
    { name: 'evenLoad', kind: 'flag', label: words.evenLoad },
  ];

  private parsed = NO_STOREYS;

  private get isFrame(): boolean {
    return this.entries.raw('system') === 'frame';
  }

  protected override recalculate(): void {
    const { entries } = this;
    const table = readStoreys(entries);
    if (!table.storeys.length) return this.withdraw();
    if (!['frame', 'frame-wall', 'slab-column-wall', 'wall'].includes(entries.raw('system'))) throw new ZhenpuError('out-of-scope', words.concreteOnly, 'system');
    this.publish(checkStability({ storeys: table.storeys, gravityFactor: entries.required('gravityFactor'), frame: this.isFrame, evenLoad: entries.flag('evenLoad') }));
    this.parsed = table;
  }

  protected override siteFields(): View {
    return nothing;
  }

  protected override inputs(): View {
    return besideStoreys(this.say, this.fieldsNamed('system', 'gravityFactor', 'order', ...(this.isFrame ? [] : ['evenLoad'])), this.field('storeys'));
  }

  protected override activity(): View {
    return askForStoreys(this.say, this.entries);
  }

  protected override results({ storeys: [x, y], checks, ...result }: Stability): View {
    const { say } = this;
    const all = [...this.parsed.notes, ...result.notes];
    const rows = x && storeyTable(words.stability, 'stability', this.parsed, x, [['X', (ratio) => fixed(ratio, 2)], y !== undefined && ['Y', (_, i) => fixed(y[i] ?? NaN, 2)]]);
    return html`${checksBanner(say, checks, words.stable)}${notes(say, all, 'warning')}${checksTable(say, checks.map((check) => checkRow(say, check)), 'stability-checks')}
    ${rows ? table(say, rows) : nothing}${notes(say, all, 'info')}${working(say, result.steps)}`;
  }
}
