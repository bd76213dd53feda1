// <zhenpu-project>: the site, entered once for all the calculators.
import { html } from 'lit';
import { designSpectrum } from '../api/functions.js';
import { SITE_FIELDS, SiteForm } from '../elements/site-form.js';
import { type Field, attributeOf } from '../ui/fields.js';
import type { View } from '../ui/parts.js';
import { app } from '../wording/app.js';

/** The attribute that one edit sets on every calculator. */
export type SiteEdit = CustomEvent<{ attribute: string; value: string }>;

export class ProjectPanel extends SiteForm {
  static override fields: readonly Field[] = SITE_FIELDS;

  protected override get inApplication(): boolean {
    return true;
  }

  protected override enter(name: string, value: string | null): void {
    super.enter(name, value);
    this.dispatchEvent(new CustomEvent('site-edit', { detail: { attribute: attributeOf(name), value: this.entries.raw(name) } }));
  }

  protected override recalculate(): void {
    designSpectrum(this.spectrum(), []);
  }

  protected override content(): View {
    return html`<section class="card inputs project"><h2>${this.say(app.project)}</h2>${this.siteFields()}${this.problem()}</section>`;
  }
}
