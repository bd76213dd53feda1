// <zhenpu-project>: the site, entered once for all the calculators.
import { html } from 'lit';
import { designSpectrum } from '../api/functions.js';
import { SITE_FIELDS, SiteForm } from '../elements/site-form.js';
import type { Field } from '../ui/fields.js';
import type { View } from '../ui/parts.js';
import { app } from '../wording/app.js';

export class ProjectPanel extends SiteForm {
  static override fields: readonly Field[] = SITE_FIELDS;

  protected override get inApplication(): boolean {
    return true;
  }

  protected override enter(name: string, value: string | null): void {
    // An interpolation belongs to the class that it was made for.
    if (name === 'siteClass' && this.entries.raw('tgShift')) super.enter('tgShift', '');
    super.enter(name, value);
  }

  protected override recalculate(): void {
    designSpectrum(this.spectrum(), []);
  }

  protected override content(): View {
    return html`<section class="card inputs project"><h2>${this.say(app.project)}</h2>${this.siteFields()}${this.problem()}</section>`;
  }
}
