// The project panel and the calculators, wired together, and their state as a project.
import type { Edit, FormElement, HandOver, Values } from '../elements/form-element.js';
import { library } from '../library/library.js';
import { FORMAT, type Project } from '../project/format.js';
import { MODEL_FIELDS, PAGES, type Page } from './tabs.js';

/** Fires `edit` when there is something to save, and `change` when the shell must be drawn again. */
export class Workspace extends EventTarget {
  readonly site = document.createElement('zhenpu-project') as FormElement;
  readonly calculators = new Map(PAGES.map((page) => [page, createCalculator(page)]));
  name = '';
  page = PAGES[0];
  /** The tags of the pages that the user has worked on, as against those that still hold an example. */
  used = new Set<string>();
  /** The project of a first visit. */
  readonly example = this.snapshot('inputs');
  private restoring = false;

  constructor() {
    super();
    const sharers = [...this.calculators].filter(([page]) => page.sharesModel).map(([, calculator]) => calculator);
    this.watch(this.site, () => [...this.calculators.values()]);
    for (const [page, calculator] of this.calculators) {
      this.watch(calculator, (name) => (page.sharesModel && MODEL_FIELDS.includes(name) ? sharers : []));
      calculator.addEventListener('zhenpu-hand-over', (event) => this.handOver((event as HandOver).detail));
    }
  }

  /** Copies each edit to the elements that share the field. */
  private watch(element: FormElement, followers: (name: string) => FormElement[]): void {
    element.addEventListener('zhenpu-edit', (event) => {
      const name = (event as Edit).detail;
      const edit = { [name]: element.getValues()[name] ?? '' };
      for (const follower of followers(name)) follower.setValues(edit);
      if (this.restoring) return;
      if (element.localName === this.page?.tag && !(name in this.example.site)) this.used.add(element.localName);
      this.dispatchEvent(new Event('edit'));
    });
  }

  private handOver({ tag, values }: HandOver['detail']): void {
    if (this.page) this.used.add(this.page.tag);
    const page = PAGES.find((known) => known.tag === tag);
    if (page) this.show(page);
    (page ? this.calculators.get(page) : this.site)?.setValues(values);
  }

  show(page: Page | undefined): void {
    this.page = page;
    this.dispatchEvent(new Event('change'));
  }

  rename(name: string): void {
    this.name = name;
    this.dispatchEvent(new Event('edit'));
  }

  /** `inputs` is small enough for a link. `everything` has the motions too. */
  snapshot(extent: 'inputs' | 'everything'): Project {
    const site = this.site.getValues();
    const own = (values: Values): Values =>
      Object.fromEntries(Object.entries(values).filter(([name, value]) => site[name] !== value));
    const calculators = [...this.calculators].map(
      ([{ tag }, calculator]) =>
        [
          tag,
          extent === 'inputs'
            ? { values: own(calculator.repeatableValues()) }
            : { values: own(calculator.getValues()), kept: calculator.keep() },
        ] as const,
    );
    return {
      ...FORMAT,
      product: VERSION,
      name: this.name,
      page: this.page?.tag ?? '',
      used: [...this.used],
      site,
      calculators: Object.fromEntries(calculators),
    };
  }

  /** Whatever the project lacks, as an older one may, is as on a first visit. */
  async restore(project: Project): Promise<void> {
    if (project.records?.length) await library.merge(project.records);
    // A saved set would be selected anew if the library came later.
    if (Object.values(project.calculators).some(({ kept }) => (kept?.basis && kept.done) || kept?.shownRecord))
      await library.open();
    this.restoring = true;
    const site = { ...this.example.site, ...project.site };
    this.site.setValues(site);
    // A page may share a field that it did not have when the project was saved.
    const saved = PAGES.filter((page) => page.sharesModel).flatMap(({ tag }) =>
      Object.entries(project.calculators[tag]?.values ?? {}),
    );
    const model = Object.fromEntries(saved.filter(([name]) => MODEL_FIELDS.includes(name)));
    for (const [{ tag, sharesModel }, calculator] of this.calculators) {
      calculator.setValues({
        ...site,
        ...this.example.calculators[tag]?.values,
        ...(sharesModel && model),
        ...project.calculators[tag]?.values,
      });
    }
    for (const [{ tag }, calculator] of this.calculators) calculator.resume(project.calculators[tag]?.kept ?? {});
    this.restoring = false;
    [this.name, this.used] = [project.name, new Set(project.used)];
    this.show(PAGES.find(({ tag }) => tag === project.page) ?? PAGES[0]);
  }
}

function createCalculator({ tag, example }: Page): FormElement {
  const calculator = document.createElement(tag) as FormElement;
  calculator.setAttribute('shared-site', '');
  calculator.hidden = true;
  calculator.setValues(example ?? {});
  return calculator;
}
