// <zhenpu-member>: the clauses of GB 50011 chapter 5 on single members.
import { html, nothing } from 'lit';
import { ZhenpuError } from '../api/error.js';
import { checkSection, distributeShear, gravityLoad, verticalAction } from '../api/functions.js';
import type { Distribution, LateralMember, SectionCheck, VariableLoad, Worked } from '../generated/types.js';
import { type Field, attributeOf } from '../ui/fields.js';
import { figure, fixed, percent } from '../ui/format.js';
import { type View, notes, segments, stats, table, working } from '../ui/parts.js';
import { checksTable, conclusion, verdictView } from '../ui/verdict.js';
import { common } from '../wording/common.js';
import { member as words } from '../wording/member.js';
import { Calculator } from './calculator.js';
import { SITE_FIELDS } from './site-form.js';

type Result = SectionCheck | Distribution | Worked;

const LOADS = Object.keys(words.loads) as (keyof typeof words.loads)[];
const POSITIONS = { shortEdges: 'short-edge', longEdges: 'long-edge', corners: 'corner' } as const;

/** The effects that an edition has beyond those of 2010, where they are not all that GB 55002-2021 has. */
const FURTHER_EFFECTS: Record<string, string[]> = { 'gb50011-2010': [], 'gb55002-draft': ['earth', 'temperature'] };
const REINFORCED_MASONRY = ['composite-brick', 'reinforced-block'] as const;

/** Each task's fields. */
const TASKS: Record<string, string[]> = {
  section: ['section', 'gravity', 'horizontal', 'vertical', 'wind', 'resistance'],
  distribution: ['shear', 'floor', 'stiffnesses', 'weights', ...Object.keys(POSITIONS), 'torsionallySoft'],
  gravity: ['dead', ...LOADS],
  vertical: ['member', 'weight'],
};

export class MemberCalculator extends Calculator<Result> {
  static override fields: readonly Field[] = [
    ...SITE_FIELDS,
    { name: 'task', kind: 'choice', label: words.task, initial: 'section' },
    {
      name: 'section',
      kind: 'choice',
      label: words.section,
      initial: 'beam-bending',
      choices: words.sections,
      wide: true,
    },
    { name: 'gravity', kind: 'number', label: words.gravityEffect, initial: '-120' },
    { name: 'horizontal', kind: 'number', label: words.horizontalEffect, initial: '180' },
    { name: 'vertical', kind: 'number', label: words.verticalEffect, placeholder: '0' },
    { name: 'wind', kind: 'number', label: words.windEffect, placeholder: '0' },
    { name: 'earth', kind: 'number', label: words.earthEffect, placeholder: '0' },
    { name: 'temperature', kind: 'number', label: words.temperatureEffect, placeholder: '0' },
    { name: 'prestress', kind: 'number', label: words.prestressEffect, placeholder: '0' },
    { name: 'resistance', kind: 'number', label: words.resistance, placeholder: common.optional },
    { name: 'shear', kind: 'number', label: words.storeyShear, unit: 'kN', initial: '1000' },
    { name: 'floor', kind: 'choice', label: words.floor, initial: 'rigid', choices: words.floors },
    { name: 'stiffnesses', kind: 'text', label: words.stiffnesses, initial: '30, 20, 20, 30', wide: true },
    { name: 'weights', kind: 'text', label: words.weights, placeholder: '1, 2, 2, 1', wide: true },
    ...Object.keys(POSITIONS).map((name): Field => ({
      name,
      kind: 'text',
      label: words.positions[name as keyof typeof POSITIONS],
      placeholder: words.numbersExample,
    })),
    { name: 'torsionallySoft', kind: 'flag', label: words.torsionallySoft },
    { name: 'dead', kind: 'number', label: words.dead, initial: '6000' },
    ...LOADS.map((name): Field => ({ name, kind: 'number', label: words.loads[name], placeholder: '0' })),
    {
      name: 'member',
      kind: 'choice',
      label: words.longSpan,
      initial: 'cantilever',
      choices: words.longSpans,
      wide: true,
    },
    { name: 'weight', kind: 'number', label: words.gravityValue, initial: '500' },
  ];

  protected override fieldAt(path: string): string {
    const load = /^loads\[(\d+)/.exec(path);
    if (load) return LOADS[Number(load[1])] ?? path;
    if (path === 'reinforcedMasonry') return 'section';
    return path.startsWith('members') ? (path.endsWith('weight') ? 'weights' : 'stiffnesses') : super.fieldAt(path);
  }

  private get furtherEffects(): string[] {
    return FURTHER_EFFECTS[this.entries.raw('code')] ?? ['earth', 'temperature', 'prestress'];
  }

  protected override recalculate(): void {
    this.publish(this.calculate());
  }

  private calculate(): Result {
    const { entries } = this;
    const { code, acceleration, siteClass } = this.standardSpectrum();
    switch (entries.raw('task')) {
      case 'section': {
        const names = ['horizontal', 'vertical', 'wind', 'resistance', ...this.furtherEffects];
        const { prestress, ...effects } = Object.fromEntries(names.map((name) => [name, entries.number(name)]));
        const reinforcedMasonry = REINFORCED_MASONRY.find((kind) => kind === entries.raw('section'));
        const section = reinforcedMasonry ? 'masonry' : (entries.raw('section') as 'wall');
        return checkSection(
          { ...effects, code, section, gravity: entries.required('gravity') },
          { prestress, reinforcedMasonry },
        );
      }
      case 'distribution':
        return distributeShear({
          shear: entries.required('shear'),
          floor: entries.choice('floor'),
          members: this.members(),
          torsionallySoft: entries.flag('torsionallySoft'),
        });
      case 'gravity':
        return gravityLoad({
          dead: entries.required('dead'),
          loads: LOADS.map((name) => ({ kind: attributeOf(name) as VariableLoad, value: entries.number(name) ?? 0 })),
        });
      case 'vertical':
        return verticalAction({
          acceleration,
          siteClass,
          member: entries.raw('member') as 'cantilever',
          weight: entries.required('weight'),
        });
      default:
        throw new ZhenpuError('invalid-input', common.chooseOne, 'task');
    }
  }

  private members(): LateralMember[] {
    const [stiffnesses = [], weights = []] = ['stiffnesses', 'weights'].map((name) => this.entries.list(name));
    const members = Array.from({ length: Math.max(stiffnesses.length, weights.length) }, (_, i): LateralMember => ({
      stiffness: stiffnesses[i],
      weight: weights[i],
    }));
    for (const [name, position] of Object.entries(POSITIONS)) {
      for (const number of this.entries.list(name) ?? []) {
        const member = members[number - 1];
        if (!member || member.position)
          throw new ZhenpuError('invalid-input', words.badMember(number, members.length), name);
        member.position = position;
      }
    }
    return members;
  }

  protected override siteFields(): View {
    const names = { section: ['code'], vertical: ['acceleration', 'siteClass'] }[this.entries.raw('task')];
    return names ? html`<div class="fields">${this.fieldsNamed(...names)}</div>` : nothing;
  }

  protected override inputs(): View {
    const { say } = this;
    const task = this.entries.raw('task');
    const choose = (chosen: string): void => {
      this.withdraw();
      this.enter('task', chosen);
    };
    return html`${
      this.lists('hide', 'task')
        ? nothing
        : segments(
            say(words.task),
            words.tasks.map(([value, text]) => [value, say(text)]),
            task,
            choose,
          )
    }
      <div class="fields">${this.fieldsNamed(...(TASKS[task] ?? []))}</div>
      ${task === 'section' ? this.folded(say(words.furtherEffects), this.furtherEffects) : nothing}
      ${task === 'section' ? html`<p class="hint">${say(words.sectionHint)}</p>` : nothing}`;
  }

  protected override results(result: Result): View {
    const { say } = this;
    const last = result.steps.at(-1);
    const body =
      'combinations' in result
        ? this.sectionResults(result)
        : 'members' in result
          ? this.distribution(result)
          : stats(say, [{ label: last?.title ?? '', value: figure(result.value, 6) }]);
    return html`${'outcome' in result && result.checks.length ? verdictView(say, result, conclusion(say, result, words.sectionPasses), result.notes) : notes(say, result.notes, 'warning')}${body}${notes(say, result.notes, 'info')}${working(say, result.steps)}`;
  }

  private sectionResults({ combinations, checks, demand }: SectionCheck): View {
    const { say } = this;
    const rows = combinations.map(({ name, max, min, gammaRe }) => [
      say(name),
      figure(max, 6),
      figure(min, 6),
      fixed(gammaRe, 2),
    ]);
    return html`${stats(say, [{ label: words.demand, value: figure(demand, 6) }])}
    ${table(say, { title: words.combinations, file: 'combinations', prose: [0], head: [words.combination, 'S max', 'S min', 'γRE'], rows })}
    ${checksTable(say, checks, 'section-checks')}`;
  }

  private distribution({ members }: Distribution): View {
    const rows = members.map(({ share, edgeFactor, shear }, i) => [
      String(i + 1),
      percent(share),
      figure(edgeFactor, 5),
      fixed(shear, 1),
    ]);
    return table(this.say, {
      title: words.memberShears,
      file: 'member-shears',
      prose: [0],
      head: [words.member, words.share, words.edgeFactor, 'V (kN)'],
      rows,
    });
  }
}
