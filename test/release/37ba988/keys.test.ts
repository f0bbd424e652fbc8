// Each key of a link means what it did, with each of its named values and at its limits. The empty link has the defaults.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseHash, readChoices, readSettings } from '../../../app/link/params.ts';

const MEANINGS = JSON.parse(readFileSync(new URL('page/keys.json', import.meta.url), 'utf8'));

test('every key of a released link is read as it was', () => {
  expect(Object.keys(MEANINGS).length).toBeGreaterThan(100);
  for (const [link, meaning] of Object.entries(MEANINGS)) {
    const { choices, faults } = readChoices(parseHash(link));
    const { settings, faults: faultsOfSettings } = readSettings(parseHash(link));
    expect({ ...faults, ...faultsOfSettings }, link).toEqual({});
    expect({ ...choices, ...settings }, link).toMatchObject(meaning);
  }
});
