import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { DOCS, ROOT, examples } from './docs.mjs';

test('each JavaScript example prints what its comments say', () => {
  const scripts = examples('js').filter(({ title }) => !title);
  assert.ok(scripts.length > 1);
  for (const { doc, code } of scripts) {
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      input: code,
      cwd: ROOT,
      encoding: 'utf8',
    });
    assert.deepEqual(
      printed.trim().split('\n'),
      [...code.matchAll(/^console\.log.*; \/\/ (.*)/gm)].map(([, promised]) => promised),
      doc,
    );
  }
});

test('every link between the docs leads somewhere', () => {
  const anchors = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  for (const doc of DOCS) {
    for (const [, file, anchor] of readFileSync(join(ROOT, doc), 'utf8').matchAll(
      /\]\((?!https?:)([^)#]*)#?([^)]*)\)/g,
    )) {
      const path = file ? join(ROOT, dirname(doc), file) : join(ROOT, doc);
      assert.ok(existsSync(path) && (!anchor || anchors(path).includes(anchor)), `${doc}: ${file}#${anchor}`);
    }
  }
});
