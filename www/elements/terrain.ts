// <zhenpu-terrain>: the topographic factor of GB 55002 4.1.1.
import { html, nothing } from 'lit';
import { topographicFactor } from '../api/functions.js';
import type { Worked } from '../generated/types.js';
import type { Field } from '../ui/fields.js';
import { figure } from '../ui/format.js';
import { type View, notes, stats, working } from '../ui/parts.js';
import { site } from '../wording/site.js';
import { terrain as words } from '../wording/terrain.js';
import { Calculator } from './calculator.js';

export class TerrainCalculator extends Calculator<Worked> {
  static override fields: readonly Field[] = [
    { name: 'height', kind: 'number', label: words.height, unit: 'm', initial: '20' },
    { name: 'slopeLength', kind: 'number', label: words.slopeLength, unit: 'm', initial: '40' },
    { name: 'edgeDistance', kind: 'number', label: words.edgeDistance, unit: 'm', initial: '10' },
    { name: 'rock', kind: 'flag', label: words.rock },
  ];

  protected override adopt(): void {
    // Result files say nothing of the ground's shape.
  }

  protected override recalculate(): void {
    const { entries } = this;
    this.publish(
      topographicFactor({
        height: entries.required('height'),
        slopeLength: entries.required('slopeLength'),
        edgeDistance: entries.required('edgeDistance'),
        rock: entries.flag('rock'),
      }),
    );
  }

  protected override siteFields(): View {
    return nothing;
  }

  protected override inputs(): View {
    return html`<div class="fields">${this.fieldsNamed('height', 'slopeLength', 'edgeDistance', 'rock')}</div>`;
  }

  protected override results({ value, steps, notes: all }: Worked): View {
    const { say } = this;
    const factor = figure(value);
    const use = (): void => this.handOver('zhenpu-project', { topographyFactor: factor });
    const button = html`<div class="tools">${this.handOverButton(words.use(factor), use, 'primary')}</div>`;
    return html`${stats(say, [{ label: site.topography, value: factor }])}${this.inApplication ? button : nothing}
    ${notes(say, all, 'info')}${working(say, steps)}`;
  }
}
