// The examples in the docs, for the tests that run them.
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const DOCS = [
  'README.md',
  'README.zh-CN.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Fenced blocks of one language. One that is a whole file has its name as its title. */
export const examples = (language) =>
  DOCS.flatMap((doc) =>
    [...readFileSync(join(ROOT, doc), 'utf8').matchAll(/^```(\w+)(?: title="(.*)")?\r?\n([^]*?)^```/gm)]
      .filter(([, own]) => own === language)
      .map(([, , title, code]) => ({ doc, title, code })),
  );

export const exampleFile = (language, title) => examples(language).find((example) => example.title === title).code;

/** A folder of these files, outside the checkout unless `parent` says otherwise. It lasts as long as the test. */
export function scratch(t, files = {}, parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'zhenpu-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
