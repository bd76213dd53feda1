// <zhenpu-app>: the shell around the project panel and the calculators.
import { type CSSResultGroup, LitElement, html, nothing, unsafeCSS } from 'lit';
import type { Edit, FormElement, HandOver } from '../elements/form-element.js';
import { intake } from '../library/intake.js';
import shell from '../styles/app.css';
import controls from '../styles/controls.css';
import theme from '../styles/theme.css';
import { type Language, languageOf, speaker } from '../ui/language.js';
import { type View, segments } from '../ui/parts.js';
import { droppedFiles } from '../ui/unpack.js';
import { app } from '../wording/app.js';
import { prefer, preference } from './preferences.js';
import { MODEL_FIELDS, type Page, TABS, type Tab } from './tabs.js';

export class App extends LitElement {
  static override styles: CSSResultGroup = [theme, controls, shell].map(unsafeCSS);

  private language: Language = languageOf(preference('language'));
  private theme = preference('theme');
  private tab = TABS[0];
  private readonly openPages = new Map(TABS.map((tab) => [tab, tab.pages[0]]));
  private readonly project = document.createElement('zhenpu-project') as FormElement;
  private readonly calculators = new Map(TABS.flatMap((tab) => tab.pages).map((page) => [page, createCalculator(page)]));

  constructor() {
    super();
    share(this.project, [...this.calculators.values()]);
    for (const [page, calculator] of this.calculators) {
      if (page.sharesModel) share(calculator, [...this.calculators].filter(([other]) => other.sharesModel).map(([, other]) => other), MODEL_FIELDS);
      calculator.addEventListener('zhenpu-hand-over', (event) => this.handOver((event as HandOver).detail));
    }
    this.addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
    // Files that no field has taken are results or records.
    this.addEventListener('drop', (event) => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const records = TABS.find((tab) => tab.title === app.records);
      if (records) this.open(records);
      void intake.take(droppedFiles(event.dataTransfer), this);
    });
  }

  protected override willUpdate(): void {
    const say = speaker(this.language);
    const lang = this.language === 'zh' ? 'zh-CN' : 'en';
    document.documentElement.lang = lang;
    document.title = `${say(app.name)} · ${say(app.tagline)}`;
    for (const element of [this, this.project, ...this.calculators.values()]) {
      if (element.lang !== lang) element.lang = lang;
      if (this.theme) element.setAttribute('theme', this.theme);
    }
    if (this.theme) document.documentElement.style.colorScheme = this.theme;
    for (const [page, calculator] of this.calculators) calculator.hidden = page !== (this.tab && this.openPages.get(this.tab));
  }

  protected override render(): View {
    const say = speaker(this.language);
    const { tab } = this;
    const languages: [Language, string][] = [['zh', '中文'], ['en', 'English']];
    return html`<header>
        <h1>
          <svg viewBox="0 0 32 32" aria-hidden="true"><rect width="32" height="32" rx="7" /><path d="M5 20 8 9h5c2 9 6 13 14 14" /></svg>
          ${say(app.name)}<small>${say(app.tagline)}</small>
        </h1>
        <div class="tools">
          ${segments(say(app.language), languages, this.language, (language) => this.choose('language', (this.language = language)))}
          <button class="quiet" @click=${this.switchTheme}>${say(this.dark ? app.light : app.dark)}</button>
        </div>
      </header>
      <div class="body">
        <aside aria-label=${say(app.project)}>${this.project}</aside>
        <main>
          <div class="tabs" role="tablist" @keydown=${this.stepTab}>
            ${TABS.map((each, i) => html`<button role="tab" id="tab-${i}" aria-controls="panel" aria-selected=${each === tab}
              tabindex=${each === tab ? 0 : -1} @click=${() => this.open(each)}>${say(each.title)}</button>`)}
          </div>
          <div id="panel" role="tabpanel" aria-labelledby="tab-${tab ? TABS.indexOf(tab) : 0}">
            <h2 class="unseen">${say(tab?.title ?? '')}</h2>
            ${tab && tab.pages.length > 1
              ? segments(say(tab.title), tab.pages.map((page) => [page, say(page.title)]), this.openPages.get(tab), (page) => this.open(tab, page))
              : nothing}
            ${[...this.calculators.values()]}
          </div>
        </main>
      </div>
      <footer>${say(app.name)} ${VERSION} · ${say(app.footer)}</footer>`;
  }

  private get dark(): boolean {
    return this.theme ? this.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  }

  private switchTheme(): void {
    this.choose('theme', (this.theme = this.dark ? 'light' : 'dark'));
  }

  private choose(name: string, value: string): void {
    prefer(name, value);
    this.requestUpdate();
  }

  private open(tab: Tab, page = this.openPages.get(tab)): void {
    this.tab = tab;
    this.openPages.set(tab, page);
    this.requestUpdate();
  }

  private handOver({ tag, values }: HandOver['detail']): void {
    if (tag === this.project.localName) return this.project.setValues(values);
    for (const tab of TABS) {
      const page = tab.pages.find((known) => known.tag === tag);
      if (!page) continue;
      this.calculators.get(page)?.setValues(values);
      this.open(tab, page);
      this.scrollIntoView();
    }
  }

  private stepTab(event: KeyboardEvent): void {
    const current = this.tab ? TABS.indexOf(this.tab) : 0;
    const wanted = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    const tab = wanted === undefined ? undefined : TABS.at(wanted % TABS.length);
    if (!tab) return;
    event.preventDefault();
    this.open(tab);
    this.renderRoot.querySelector<HTMLElement>(`#tab-${TABS.indexOf(tab)}`)?.focus();
  }
}

/** Copies each edit of the named fields, or of any, to the followers. */
function share(leader: FormElement, followers: FormElement[], names?: readonly string[]): void {
  leader.addEventListener('zhenpu-edit', (event) => {
    const name = (event as Edit).detail;
    if (names && !names.includes(name)) return;
    for (const follower of followers) follower.setValues({ [name]: leader.getValues()[name] ?? '' });
  });
}

function createCalculator({ tag, example }: Page): FormElement {
  const calculator = document.createElement(tag) as FormElement;
  calculator.setAttribute('shared-site', '');
  calculator.setValues(example ?? {});
  return calculator;
}
