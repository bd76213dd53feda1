// <zhenpu-site>: the site class from a borehole log.
import { html, nothing } from 'lit';
import { classifySite, designSpectrum, readBorehole } from '../api/functions.js';
import type { ChartLine, Layer, SiteResult } from '../generated/types.js';
import { type Plot, chart } from '../ui/chart-view.js';
import { type Field, blame } from '../ui/fields.js';
import { figure, fixed, orDash } from '../ui/format.js';
import { type View, notes, stats, table, working } from '../ui/parts.js';
import { borehole as words } from '../wording/borehole.js';
import { site } from '../wording/site.js';
import { Calculator } from './calculator.js';
import { SITE_FIELDS } from './site-form.js';

export class SiteCalculator extends Calculator<SiteResult> {
  static override fields: readonly Field[] = [
    ...SITE_FIELDS,
    { name: 'layers', kind: 'table', label: words.log, placeholder: words.example, hint: words.hint },
  ];

  private log: Layer[] = [];
  /** Under the frequent earthquake. */
  private periods: { tabulated: number; interpolated: number } = { tabulated: NaN, interpolated: NaN };

  protected override recalculate(): void {
    const text = this.entries.raw('layers');
    if (!text.trim()) return this.withdraw();
    const log = blame('layers', () => readBorehole(text));
    const result = blame('layers', () => classifySite(log));
    const { acceleration, group } = this.standardSpectrum();
    const tg = (tgShift?: number): number =>
      designSpectrum({ acceleration, group, siteClass: result.siteClass, tgShift }, []).tg;
    [this.log, this.periods] = [log, { tabulated: tg(), interpolated: tg(result.tgShift) }];
    this.publish(result);
  }

  protected override siteFields(): View {
    return html`<div class="fields">${this.field('group')}</div>`;
  }

  protected override inputs(): View {
    return this.field('layers');
  }

  protected override results(result: SiteResult): View {
    const { say, periods: tg, entries } = this;
    const { siteClass, tgShift } = result;
    const figures = [
      { label: site.siteClass, value: say(site.siteClasses.find(([name]) => name === siteClass)?.[1] ?? '') },
      { label: words.overburden, value: (result.reachesBase ? '' : '≥ ') + figure(result.overburden), detail: 'm' },
      { label: words.velocity, value: fixed(result.velocity, 2), detail: 'm/s' },
      { label: words.tg(entries.raw('group')), value: figure(tg.tabulated), detail: 's' },
      ...(tgShift ? [{ label: words.interpolatedTg, value: fixed(tg.interpolated, 3), detail: 's' }] : []),
    ];
    const rows = result.layers.map(({ top, bottom, velocity, counted }, i) => [
      String(i + 1),
      figure(top),
      orDash(bottom, figure),
      figure(this.log[i]?.velocity ?? NaN),
      orDash(velocity, figure),
      counted ? figure(counted) : '—',
      say(orDash(this.log[i]?.kind, (kind) => say(words.kinds[kind]))),
    ]);
    const head = [words.layer, words.top, words.bottom, 'vs (m/s)', words.counts, words.counted, words.kind];
    const use = (shift: string) => (): void => this.handOver('zhenpu-project', { siteClass, tg: '', tgShift: shift });
    return html`${notes(say, result.notes, 'warning')}${stats(say, figures)}
    ${
      this.inApplication
        ? html`<div class="tools">
      ${tgShift ? this.handOverButton(words.useInterpolated, use(figure(tgShift, 6)), 'primary') : nothing}${this.handOverButton((tgShift ? words.useTabulated : words.use)(siteClass), use(''), tgShift ? '' : 'primary')}
    </div>`
        : nothing
    }
    <div class="pair">${chart(say, this.profile(result))}${table(say, { title: words.layers, file: 'layers', prose: [0, 6], head, rows })}</div>
    ${notes(say, result.notes, 'info')}${working(say, result.steps)}`;
  }

  private profile({ layers, baseDepth, velocity, reachesBase }: SiteResult): Plot {
    const { say, log } = this;
    const foot = layers.at(-1)?.bottom ?? Math.max(1.15 * (layers.at(-1)?.top ?? 0), 5);
    const averaged = layers.filter(({ counted }) => counted).at(-1);
    const widest = Math.max(...log.map((layer) => layer.velocity));
    const lines: ChartLine[] = [
      {
        name: 'vs',
        x: log.flatMap((layer) => [layer.velocity, layer.velocity]),
        y: layers.flatMap(({ top, bottom }) => [-top, -(bottom ?? foot)]),
      },
      ...(averaged
        ? [
            {
              name: 'vse',
              x: [velocity, velocity],
              y: [0, -averaged.top - averaged.counted],
              colour: 4,
              stroke: 'dashed' as const,
            },
          ]
        : []),
      ...(reachesBase
        ? [{ name: say(words.base), x: [0, widest], y: [-baseDepth, -baseDepth], colour: 3, stroke: 'dashed' as const }]
        : []),
    ];
    return {
      title: words.profile,
      file: 'soil-profile',
      height: 340,
      upright: true,
      unordered: true,
      x: { label: 'vs (m/s)', min: 0 },
      y: { label: say(words.level), min: -foot, max: 0 },
      lines,
    };
  }
}
