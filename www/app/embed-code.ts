// The HTML that shows a calculator on another page, as it stands here.
import type { FormElement } from '../elements/form-element.js';
import { attributeOf } from '../ui/fields.js';

/** On one line, since a blank one would end the tag in Markdown. */
const quoted = (value: string): string =>
  `"${value.replace(/[&"<>{\r\n\t]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;

export function embedCode(calculator: FormElement): string {
  const tag = calculator.localName;
  const initial = (document.createElement(tag) as FormElement).getValues();
  const stated = ['acceleration', 'siteClass', 'group'];
  const values = Object.entries(calculator.repeatableValues()).filter(
    ([name, value]) => value !== initial[name] || stated.includes(name),
  );
  const attributes = values.map(([name, value]) => ` ${attributeOf(name)}=${quoted(value)}`).join('');
  return `<script src="zhenpu.embed.js"></script>\n<${tag} lang=${quoted(calculator.lang)}${attributes}></${tag}>\n`;
}
