// <zhenpu-performance>: the performance objective and its drift limits.
import { html } from 'lit';
import { performanceObjective } from '../api/functions.js';
import type { Performance } from '../generated/types.js';
import type { Field } from '../ui/fields.js';
import { figure } from '../ui/format.js';
import { type View, banner, notes, stats, table, working } from '../ui/parts.js';
import { building } from '../wording/building.js';
import { regularity } from '../wording/regularity.js';
import { review as words } from '../wording/review.js';
import { site } from '../wording/site.js';
import { Calculator } from './calculator.js';
import { SITE_FIELDS } from './site-form.js';
import { CATEGORY_FIELD } from './storey-input.js';

const FLAGS = { ...words.conditions, lowAxialRatio: building.lowAxialRatio, extraHoops: building.extraHoops };
const NUMBERS = ['height', 'heightLimit', 'irregularCount', 'complexityCount'] as const;

export class PerformanceCalculator extends Calculator<Performance> {
  static override fields: readonly Field[] = [
    ...SITE_FIELDS, CATEGORY_FIELD,
    { name: 'system', kind: 'choice', label: building.system, initial: 'frame-wall', choices: building.systems.slice(0, 5), wide: true },
    { name: 'height', kind: 'number', label: regularity.height, unit: 'm', initial: '120' },
    { name: 'heightLimit', kind: 'number', label: words.heightLimit, unit: 'm', initial: '100' },
    { name: 'irregularCount', kind: 'number', label: regularity.itemCount, initial: '0' },
    { name: 'complexityCount', kind: 'number', label: words.complexityCount, initial: '0' },
    { name: 'objective', kind: 'choice', label: words.objective, choices: [['', words.lowestAllowed], ...['A', 'B', 'C+', 'C', 'D+', 'D'].map((name): [string, string] => [name, name])] },
    ...Object.entries(FLAGS).map(([name, label]): Field => ({ name, kind: 'flag', label })),
  ];

  protected override recalculate(): void {
    const { entries } = this;
    this.publish(performanceObjective({
      acceleration: this.standardSpectrum().acceleration,
      system: entries.raw('system') as 'frame',
      category: entries.choice('category'),
      objective: entries.choice('objective'),
      ...(Object.fromEntries(NUMBERS.map((name) => [name, entries.required(name)])) as Record<(typeof NUMBERS)[number], number>),
      ...Object.fromEntries(Object.keys(FLAGS).map((name) => [name, entries.flag(name)])),
    }));
  }

  protected override siteFields(): View {
    return html`<div class="fields">${this.field('acceleration')}</div>`;
  }

  protected override inputs(): View {
    return html`<div class="fields">${this.fieldsNamed('system', ...NUMBERS, 'category', 'objective')}</div>
      <div class="fields">${this.fieldsNamed(...Object.keys(FLAGS))}</div>`;
  }

  protected override results({ lowest, objective, ok, reasons, levels, driftLimits, ...result }: Performance): View {
    const { say } = this;
    const limit = (ratio: number): string => `1/${figure(1 / ratio, 4)}`;
    const rows = levels.map(({ earthquake, level, damage, driftLimit }) => [say(site.levels.find(([name]) => name === earthquake)?.[1] ?? ''), String(level), limit(driftLimit), say(damage)]);
    return html`${banner(ok, say((ok ? words.lowestIs : words.belowLowest)(lowest, reasons.map(say).join('; '))))}${notes(say, result.notes, 'warning')}
    ${stats(say, [{ label: words.objective, value: objective, ok }, ...driftLimits.map((ratio, i) => ({ label: words.limitOfLevel(i + 1), value: limit(ratio) }))])}
    ${table(say, { title: words.levels(objective), file: 'performance', prose: [0, 3], head: [site.level, words.level, words.driftLimit, words.damage], rows })}
    ${notes(say, result.notes, 'info')}${working(say, result.steps)}`;
  }
}
