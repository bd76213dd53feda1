// The fields that fix a design spectrum. The application shows them once; an embedded calculator has its own.
import { html, nothing } from 'lit';
import { ZhenpuError } from '../api/error.js';
import { designSpectrum, readSpectrumTable, standards, zhejiangTowns } from '../api/functions.js';
import type {
  AccelerationUnit,
  DesignSpectrum,
  Group,
  Intensity,
  SiteClass,
  StandardSpectrum,
  Structure,
  Text,
  Town,
} from '../generated/types.js';
import { type StructureEvent, intake } from '../library/intake.js';
import { type Choices, type Field, blame } from '../ui/fields.js';
import { gal } from '../ui/format.js';
import type { View } from '../ui/parts.js';
import { site } from '../wording/site.js';
import { FormElement } from './form-element.js';
import { FURTHER_FIELDS, FURTHER_SPECTRA, furtherSpectrum } from './further-spectra.js';

export const SITE_FIELDS: readonly Field[] = [
  {
    name: 'code',
    kind: 'choice',
    label: site.code,
    initial: 'gb50011',
    wide: true,
    choices: () => [
      ...standards().map(({ code, name }): Choices[number] => [code, name]),
      ...[...FURTHER_SPECTRA].map(([code, { name }]): Choices[number] => [code, name]),
      ['table', site.ownTable],
    ],
  },
  { name: 'acceleration', kind: 'choice', label: site.intensity, initial: '0.2', choices: site.intensities },
  { name: 'siteClass', kind: 'choice', label: site.siteClass, initial: 'II', choices: site.siteClasses },
  { name: 'group', kind: 'choice', label: site.group, initial: '2', choices: site.groups },
  { name: 'level', kind: 'choice', label: site.level, initial: 'frequent', choices: site.levels },
  { name: 'damping', kind: 'number', label: site.damping, initial: '0.05' },
  { name: 'beyond6s', kind: 'choice', label: site.beyond6s, choices: site.beyond6sRules },
  { name: 'alphaMax', kind: 'number', label: site.alphaMax, placeholder: site.byStandard },
  { name: 'tg', kind: 'number', label: site.tg, unit: 's', placeholder: site.byStandard },
  { name: 'tgShift', kind: 'number', label: site.tgShift, placeholder: '0' },
  { name: 'peakAcceleration', kind: 'number', label: site.peak, unit: 'm/s²', placeholder: site.automatic },
  { name: 'nearFault', kind: 'choice', label: site.nearFault, choices: site.faultDistances },
  { name: 'topographyFactor', kind: 'number', label: site.topography, placeholder: '1.1 – 1.6' },
  { name: 'designLifeFactor', kind: 'number', label: site.designLife, placeholder: '1.0' },
  { name: 'amplification', kind: 'number', label: site.amplification, placeholder: '1.0' },
  { name: 'table', kind: 'table', label: site.table, placeholder: site.tableExample },
  { name: 'tableUnit', kind: 'choice', label: site.tableUnit, choices: site.tableUnits },
  ...FURTHER_FIELDS,
];

export const DIRECTION_FIELD: Field = {
  name: 'direction',
  kind: 'choice',
  label: site.direction,
  initial: 'horizontal',
  choices: site.directions,
};

export const FACTORS = ['nearFault', 'topographyFactor', 'designLifeFactor', 'amplification'];

const townName = (town: Town): string => `${town.city} ${town.name}`;

export abstract class SiteForm extends FormElement {
  private town: Town | undefined;

  private readonly onStructure = (event: Event): void => {
    const { structure, opener } = (event as StructureEvent).detail;
    if (opener === this || this.inApplication) this.adopt(structure);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    intake.addEventListener('structure', this.onStructure);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    intake.removeEventListener('structure', this.onStructure);
  }

  protected get inApplication(): boolean {
    return this.hasAttribute('shared-site');
  }

  /** A button that carries results to another part of the application. An embedded calculator has nowhere to go. */
  protected handOverButton(label: Text, go: () => void, style = 'quiet'): View {
    return this.inApplication ? html`<button class=${style} @click=${go}>${this.say(label)}</button>` : nothing;
  }

  /** Takes what it can use of a SATWE or YJK analysis. In the application, the project panel takes the site. */
  protected adopt({ spectrum }: Structure): void {
    if (this.hasAttribute('shared-site')) return;
    const { acceleration, siteClass, group, level, damping } = spectrum;
    const tabulated = designSpectrum({ acceleration, siteClass, group, level }, []);
    // Tabulated values are left to the tables, so that they follow a change of level.
    const own = (name: 'alphaMax' | 'tg'): number | undefined =>
      Math.abs((spectrum[name] ?? 0) - tabulated[name]) > 1e-9 ? spectrum[name] : undefined;
    const values = { acceleration, siteClass, group, level, damping, alphaMax: own('alphaMax'), tg: own('tg') };
    for (const name of ['peakAcceleration', 'tgShift', ...FACTORS, ...(this.usesOtherCurve ? ['code'] : [])])
      this.enter(name, null);
    for (const [name, value] of Object.entries(values)) this.enter(name, String(value ?? ''));
  }

  /** Any other curve has no clauses on buildings, so checks that need them fall back on the standard in force. */
  protected standardSpectrum(): StandardSpectrum {
    const { entries } = this;
    return {
      code: this.usesOtherCurve ? undefined : entries.choice('code'),
      acceleration: entries.required('acceleration') as Intensity,
      siteClass: entries.raw('siteClass') as SiteClass,
      group: entries.required('group') as Group,
      level: entries.choice('level'),
      damping: entries.required('damping'),
      direction: entries.choice('direction'),
      beyond6s: entries.choice('beyond6s'),
      ...(!this.usesOtherCurve && {
        alphaMax: entries.number('alphaMax'),
        tg: entries.number('tg'),
        tgShift: entries.number('tgShift'),
        peakAcceleration: entries.number('peakAcceleration'),
        nearFault: entries.choice('nearFault'),
        topographyFactor: entries.number('topographyFactor'),
        designLifeFactor: entries.number('designLifeFactor'),
        amplification: entries.number('amplification'),
      }),
    };
  }

  protected spectrum(): DesignSpectrum {
    const { entries } = this;
    if (!this.usesOtherCurve) return this.standardSpectrum();
    const further = furtherSpectrum(entries);
    if (further) return further;
    const table = blame('table', () =>
      readSpectrumTable(entries.raw('table'), { unit: entries.choice<AccelerationUnit>('tableUnit') }),
    );
    const damping = entries.required('damping');
    if (table.damping !== undefined && Math.abs(table.damping - damping) > 1e-9)
      throw new ZhenpuError('invalid-input', site.tableDamping(table.damping), 'damping');
    return {
      ...table,
      damping,
      peakAcceleration: entries.number('peakAcceleration'),
      siteClass: entries.choice('siteClass'),
    };
  }

  protected get usesOtherCurve(): boolean {
    return this.entries.raw('code') === 'table' || FURTHER_SPECTRA.has(this.entries.raw('code'));
  }

  /** All the site's fields. */
  protected siteFields(): View {
    const peak = Number(this.entries.raw('peakAcceleration'));
    const peakField = (): View => this.field('peakAcceleration', {}, peak > 0 ? `= ${gal(peak)}` : undefined);
    const further = FURTHER_SPECTRA.get(this.entries.raw('code'));
    if (further) {
      const chinese = ['acceleration', 'siteClass', 'group'].filter(
        (name) => this.inApplication && !further.fields.includes(name),
      );
      return html`<div class="fields">${['code', ...further.fields].map((name) => this.field(name, name === 'level' ? { choices: [...site.levels, site.veryRare] } : {}))}</div>
        ${this.folded(this.say(site.forChineseChecks), chinese)}`;
    }
    if (this.usesOtherCurve) {
      return html`<div class="fields">
        ${this.fieldsNamed('code', 'table', 'tableUnit', 'damping')}${peakField()}${this.fieldsNamed('siteClass', 'acceleration', 'group')}
      </div>`;
    }
    const study = html`${this.fieldsNamed('alphaMax', 'tg', 'tgShift')}${peakField()}${this.fieldsNamed(...FACTORS)}`;
    return html`<div class="fields">
        ${this.field('code')}${this.townSearch()}${this.fieldsNamed('acceleration', 'siteClass', 'group', 'level', 'damping', 'beyond6s')}
      </div>
      ${this.folded(this.say(site.study), ['alphaMax', 'tg', 'tgShift', 'peakAcceleration', ...FACTORS], study)}`;
  }

  /** Fills in the intensity and group once the text names exactly one town. */
  protected townSearch(): View {
    if (['town', 'acceleration', 'group'].some((name) => this.isFixed(name))) return nothing;
    const towns = zhejiangTowns();
    const search = (event: Event): void => {
      const words = (event.target as HTMLInputElement).value.split(/\s+/).filter(Boolean);
      const found = towns.filter(
        (town) =>
          words.length &&
          words.every(
            (word) => (town.city + town.name).includes(word) || (town.city.slice(0, -1) + town.name).includes(word),
          ),
      );
      this.town = found.length === 1 ? found[0] : undefined;
      if (this.town) {
        this.enter('acceleration', String(this.town.acceleration));
        this.enter('group', String(this.town.group));
      }
      this.requestUpdate();
    };
    const { town, entries, say } = this;
    const applies =
      town && Number(entries.raw('acceleration')) === town.acceleration && Number(entries.raw('group')) === town.group;
    return html`<div class="field wide">
      <label for="town">${say(site.town)}</label>
      <div class="entry"><input id="town" name="town" type="text" list="towns" autocomplete="off" placeholder=${say(site.townExample)} @input=${search} /></div>
      <datalist id="towns">${towns.map((known) => html`<option value=${townName(known)}></option>`)}</datalist>
      ${town ? html`<small class="hint" role="status">${say((applies ? site.townFilled : site.townOverridden)(townName(town)))}</small>` : nothing}
    </div>`;
  }
}
