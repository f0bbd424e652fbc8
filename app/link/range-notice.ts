// Some keys of a link have a range that depends on the settings, so only the figure that uses one can check it.
import { useNotice } from '../ui/notices.ts';
import type { Choices } from './choices.ts';
import { linkAction, useLink } from './link.ts';
import { formatChoice } from './params.ts';

/** A longer value is cut in the notice. */
const LONGEST_VALUE = 60;

type Values = Record<string, string>;

const listed = (values: Values): string =>
  Object.entries(values)
    .map(([key, value]) => (value === '' ? `no ${key}` : `${key}=${value}`))
    .join(' and ');

/**
 * Says so when the page uses other values than the link gives: briefly, if the user's own change is the cause.
 * `limit` is the reason, as in "there are 5
 * coordinates". The link keeps its values, which count again when the settings make room for them.
 */
export function useRangeNotice(used: Partial<Choices>, limit: string): void {
  const { params, choices, choiceFaults, isEdited } = useLink();
  const asked: Values = {};
  const fitted: Values = {};
  for (const key of Object.keys(used) as (keyof Choices)[]) {
    const isGiven = key in params && !(key in choiceFaults);
    if (!isGiven || formatChoice(used[key]) === formatChoice(choices[key])) continue;
    asked[key] = formatChoice(choices[key]).slice(0, LONGEST_VALUE);
    fitted[key] = formatChoice(used[key]);
  }
  const id = `range ${Object.keys(fitted)}`;
  const text = `The link has ${listed(asked)}, but ${limit}. The page uses ${listed(fitted)}.`;
  useNotice(Object.keys(fitted).length > 0 && text, () =>
    isEdited
      ? { id, text: `After this change the page shows the nearest that it can, since ${limit}.`, brief: true }
      : { id, text, action: linkAction('Update the link', fitted) },
  );
}
