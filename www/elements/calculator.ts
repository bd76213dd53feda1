// A calculator: inputs above, and below them results that grey out while an input is wrong.
import { html, nothing } from 'lit';
import type { View } from '../ui/parts.js';
import { SiteForm } from './site-form.js';

export abstract class Calculator<Result> extends SiteForm {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'shared-site'];
  }

  private last: Result | undefined;
  private announce = false;

  /** The result for the inputs as they stand; `undefined` while one is wrong or the work is under way. */
  get result(): Result | undefined {
    return this.edited || this.stale ? undefined : this.last;
  }

  protected get stale(): boolean {
    return this.error !== undefined;
  }

  protected publish(result: Result): void {
    this.last = result;
    this.announce = true;
    this.requestUpdate();
  }

  /** Takes the results away, when there is nothing left for them to be about. */
  protected withdraw(): void {
    this.last = undefined;
  }

  protected abstract inputs(): View;

  protected abstract results(result: Result): View;

  /** What stands between the inputs and the results, such as progress. */
  protected activity(): View {
    return nothing;
  }

  protected override content(): View {
    const site = this.hasAttribute('shared-site') ? nothing : this.siteFields();
    return html`<div class="calculator" lang=${this.say({ zh: 'zh-CN', en: 'en' })}>
      ${this.getAttribute('hide') === 'all' ? nothing : html`<section class="card inputs">${site === nothing ? nothing : html`<div class="site">${site}</div>`}${this.inputs()}</section>`}
      ${this.problem()}${this.activity()}
      ${this.last === undefined ? nothing : html`<div class="results" ?inert=${this.stale}>${this.results(this.last)}</div>`}
    </div>`;
  }

  protected override updated(): void {
    super.updated();
    if (!this.announce) return;
    this.announce = false;
    this.dispatchEvent(new CustomEvent('change', { detail: this.last, bubbles: true }));
  }
}
