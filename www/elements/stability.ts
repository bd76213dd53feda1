// <zhenpu-stability>: the ratio of stiffness to weight.
import { html, nothing } from 'lit';
import { ZhenpuError } from '../api/error.js';
import { checkStability } from '../api/functions.js';
import type { Stability, StabilityEvidence, Structure } from '../generated/types.js';
import type { Field } from '../ui/fields.js';
import { fixed } from '../ui/format.js';
import { type View, table, working } from '../ui/parts.js';
import { checksTable, conclusion, remarks, verdictView } from '../ui/verdict.js';
import { building } from '../wording/building.js';
import { common } from '../wording/common.js';
import { review as words } from '../wording/review.js';
import { Calculator } from './calculator.js';
import type { Kept } from './form-element.js';
import { TOWERS, TOWER_FIELDS } from './special-systems.js';
import {
  NO_STOREYS,
  STOREY_FIELDS,
  askForStoreys,
  besideStoreys,
  readStoreys,
  storeyTable,
  storeysText,
} from './storey-input.js';

export class StabilityCalculator extends Calculator<Stability> {
  static override fields: readonly Field[] = [
    ...STOREY_FIELDS,
    ...TOWER_FIELDS,
    { name: 'printedX', kind: 'number', label: words.printed('X'), placeholder: common.optional },
    { name: 'printedY', kind: 'number', label: words.printed('Y'), placeholder: common.optional },
    { name: 'system', kind: 'choice', label: building.system, initial: 'frame', choices: building.systems, wide: true },
    { name: 'gravityFactor', kind: 'number', label: words.gravityFactor, hint: words.gravityHint, wide: true },
    { name: 'evenLoad', kind: 'flag', label: words.evenLoad },
  ];

  private parsed = NO_STOREYS;
  /** What the result files said. It holds only while the table is the one that came from them. */
  private imported: { text: string; x: StabilityEvidence; y: StabilityEvidence } | undefined;

  override keep(): Kept {
    return { imported: this.imported };
  }

  override resume(kept: Kept): void {
    this.imported = kept.imported as typeof this.imported;
    super.resume(kept);
  }

  protected override adopt(structure: Structure): void {
    const evidence = ({ printed, shearMomentRatio }: Structure['x']): StabilityEvidence => ({
      printed: printed.stability,
      shearMomentRatio,
    });
    const text = storeysText(structure);
    this.imported = text ? { text, x: evidence(structure.x), y: evidence(structure.y) } : undefined;
    const severalTowers = structure.x.storeys.some(({ tower }) => tower > 1);
    this.setValues({ printedX: '', printedY: '', severalTowers: String(severalTowers) });
  }

  protected override fieldAt(path: string): string {
    return { 'x.printed': 'printedX', 'y.printed': 'printedY' }[path] ?? super.fieldAt(path);
  }

  private fromFiles(axis: 'x' | 'y'): StabilityEvidence {
    return this.imported?.text === this.entries.raw('storeys') ? this.imported[axis] : {};
  }

  private evidence(axis: 'x' | 'y'): StabilityEvidence {
    const fromFiles = this.fromFiles(axis);
    return { ...fromFiles, printed: this.entries.number(`printed${axis.toUpperCase()}`) ?? fromFiles.printed };
  }

  private get isFrame(): boolean {
    return this.entries.raw('system') === 'frame';
  }

  protected override recalculate(): void {
    const { entries } = this;
    const table = readStoreys(entries);
    const towers = TOWERS.some((name) => entries.flag(name));
    if (!table.storeys.length && !towers) return this.withdraw();
    if (!['frame', 'frame-wall', 'slab-column-wall', 'wall'].includes(entries.raw('system')))
      throw new ZhenpuError('out-of-scope', words.concreteOnly, 'system');
    const options = { x: this.evidence('x'), y: this.evidence('y'), towers };
    const printedForWalls = this.fromFiles('x').printed !== undefined;
    if (this.isFrame && printedForWalls) throw new ZhenpuError('invalid-input', words.notAFrame, 'system');
    // The ratio is barred for towers whatever the load, so that is said first.
    const gravityFactor = towers ? 1 : entries.required('gravityFactor');
    this.publish(
      checkStability(
        { storeys: table.storeys, gravityFactor, frame: this.isFrame, evenLoad: entries.flag('evenLoad') },
        options,
      ),
    );
    this.parsed = table;
  }

  protected override siteFields(): View {
    return nothing;
  }

  protected override inputs(): View {
    const settings = this.fieldsNamed('system', 'gravityFactor', 'printedX', 'printedY', 'order');
    return html`${besideStoreys(this.say, settings, this.field('storeys'))}
      <div class="fields">${this.fieldsNamed(...TOWERS, ...(this.isFrame ? [] : ['evenLoad']))}</div>`;
  }

  protected override activity(): View {
    return askForStoreys(this.say, this.entries);
  }

  protected override results(result: Stability): View {
    const { say } = this;
    const [x, y] = result.storeys;
    const all = [...this.parsed.notes, ...result.notes];
    const rows =
      x &&
      storeyTable(words.stability, 'stability', this.parsed, x, [
        ['X', (ratio) => fixed(ratio, 2)],
        y !== undefined && ['Y', (_, i) => fixed(y[i] ?? NaN, 2)],
      ]);
    return html`${verdictView(say, result, conclusion(say, result, words.stable), all)}${checksTable(say, result.checks, 'stability-checks')}
    ${rows ? table(say, rows) : nothing}${remarks(say, result, all)}${working(say, result.steps)}`;
  }
}
