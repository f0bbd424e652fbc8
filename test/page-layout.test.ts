// The lint rules that hold the page's layout in place do object to what they are meant to.
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

async function objections(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ fatal, ruleId }) => fatal || ruleId.startsWith('no-restricted'));
}

test.each([
  ['lessons/a.ts', '../figures/card/Card.tsx', true],
  ['figures/bound/a.ts', '../../../src/settings.ts', true],
  ['figures/bound/a.ts', '../../settings/NetBar.tsx', true],
  ['figures/bound/a.ts', '../../views/ExploreView.tsx', false],
  ['lessons/a.ts', '../views/ExploreView.tsx', false],
  ['views/a.ts', '../lessons/lesson.ts', false],
  ['views/a.ts', './ExploreView.tsx', false],
  ['plots/a.ts', '../results/clouds.ts', false],
  ['plots/a.ts', '../../src/index.ts', false],
  ['ui/a.ts', '../link/link.ts', false],
  ['text/a.ts', 'node:fs', false],
])('may app/%s import %s? %s', async (file, path, isAllowed) => {
  expect(await objections(`app/${file}`, `import '${path}';`)).toHaveLength(isAllowed ? 0 : 1);
});

test.each(['const [a, b] = [f(), g()];', 'f({ ...{ a, b } });', 'f(<A {...{ a, b }} />);'])(
  '%s is refused',
  async (code) => {
    expect(await objections('app/ui/A.tsx', code)).toHaveLength(1);
  },
);
