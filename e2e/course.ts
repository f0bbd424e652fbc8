// Reads the lessons as a student meets them, to find words that are used before they are taught.
import { GLOSSARY } from '../app/text/glossary.ts';

/** All that a lesson shows below its title, with mathematics between dollar signs and each new term after a ‹. */
export const textOfLesson = (article) =>
  article.evaluate((shown) => {
    const copy = shown.cloneNode(true);
    const replace = (selector, text) =>
      copy.querySelectorAll(selector).forEach((part) => part.replaceWith(text(part)));
    replace('.lesson-title, .lesson-next, .menu, style', () => '');
    replace('.katex', (part) =>
      `$${part.querySelector('annotation').textContent}`.replace(/\\text\{([^}]*)\}$/, '$$$1'),
    );
    replace('var', (part) => `$${part.textContent}$`);
    replace('dfn', (part) => `‹${part.textContent}›`);
    copy
      .querySelectorAll('p, h2, th, td, div, label, option, text, button')
      .forEach((part) => part.append('\n'));
    return copy.textContent;
  });

/** `lessons` has the `id` and the `text` of each, in the order of the course. */
export function wordsUsedTooEarly(lessons) {
  const course = lessons.map(({ text }) => text).join('\n');
  const taught = [...course.matchAll(/‹([^›]+)›/g)];
  const beforeTheirText = taught.flatMap(({ 1: term, index }) => {
    const use = new RegExp(`.{0,30}\\b${term.replace(/(s|e|ing)$/, '')}(s|e|es|ed|ing)?\\b.{0,30}`, 'i');
    const [context] = use.exec(course.slice(0, index)) ?? [];
    return context ? `${term}: ${context}` : [];
  });
  const beforeTheirLesson = Object.entries(GLOSSARY).flatMap(([name, { pattern, lesson }]) => {
    const place = lessons.findIndex(({ id }) => id === lesson);
    if (place < 0) return `${name}: there is no lesson ${lesson}`;
    const early = lessons.slice(0, place).find(({ text }) => pattern.test(text));
    return early ? `${name}: in lesson ${early.id}` : [];
  });
  return { taught: taught.length, early: [...beforeTheirText, ...beforeTheirLesson] };
}
