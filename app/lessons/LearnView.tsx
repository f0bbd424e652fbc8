import { Fragment, memo, useEffect, useState, type ReactNode } from 'react';
import { useChoice, useHref, useLessonHref, useLink } from '../link/link.ts';
import { forgetProgress, usePassedLessons } from '../storage/progress.ts';
import { GLOSSARY, type TermName } from '../text/glossary.ts';
import { Callout } from '../ui/Callout.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Icon } from '../ui/Icon.tsx';
import { LESSONS } from './course.ts';
import type { Lesson } from './lesson.ts';
import './lesson-list.css';
import './lessons.css';
import { Display, Sentence, Tokens } from './Prose.tsx';
import { Quiz } from './Quiz.tsx';
import { withReminders } from './tokens.ts';

function LessonList({ current }: { current: Lesson }): ReactNode {
  const passed = usePassedLessons();
  const hrefOf = useLessonHref();
  return (
    <nav className="lesson-list" aria-label="Lessons">
      {LESSONS.map((lesson, i) => (
        <a
          key={lesson.id}
          href={hrefOf(lesson.id)}
          aria-current={lesson === current ? 'page' : undefined}
          aria-label={`${i + 1}. ${lesson.title}${passed.includes(lesson.id) ? ', answered' : ''}`}
        >
          <strong>{i + 1}</strong>
          <span>{lesson.title}</span>
          {passed.includes(lesson.id) && <Icon name="check" />}
        </a>
      ))}
    </nav>
  );
}

/** For a reader who comes back to Learn, rather than by a link to one lesson. */
function Resume(): ReactNode {
  const hasLesson = useLink((link) => 'lesson' in link.params);
  const passed = usePassedLessons();
  // What is answered during this lesson should not push its text down.
  const [isReturning] = useState(passed.length > 0);
  const hrefOf = useLessonHref();
  const left = LESSONS.filter(({ id }) => !passed.includes(id));
  if (hasLesson || !isReturning || left.length === LESSONS.length) return null;
  return (
    <Callout action={{ label: 'Forget my progress', run: forgetProgress }}>
      You have answered {LESSONS.length - left.length} of the {LESSONS.length} lessons.{' '}
      {left.length > 0 && <a href={hrefOf(left[0].id)}>Go on with “{left[0].title}”</a>}
    </Callout>
  );
}

/** The terms of the glossary that earlier lessons have taught. */
function termsBefore(lesson: Lesson): TermName[] {
  const earlier = LESSONS.slice(0, LESSONS.indexOf(lesson)).map(({ id }) => id);
  return (Object.keys(GLOSSARY) as TermName[]).filter((name) => earlier.includes(GLOSSARY[name].lesson));
}

const isDisplayed = (text: string): boolean => text.startsWith('$$');

const Body = memo(function Body({ lesson }: { lesson: Lesson }): ReactNode {
  const paragraphs = withReminders(
    lesson.body.map((part) => (typeof part === 'string' && !isDisplayed(part) ? part : '')),
    termsBefore(lesson),
  );
  return lesson.body.map((part, i) => {
    if (typeof part === 'string') {
      return isDisplayed(part) ? (
        <Display key={i}>{part}</Display>
      ) : (
        <p key={i} className="prose">
          <Tokens>{paragraphs[i]}</Tokens>
        </p>
      );
    }
    return (
      <Fragment key={i}>
        {part.exercise && (
          <p className="prose exercise">
            <strong>Try it.</strong> <Sentence>{part.exercise}</Sentence>
          </p>
        )}
        <ErrorBoundary>
          <part.Figure />
        </ErrorBoundary>
      </Fragment>
    );
  });
});

export default function LearnView(): ReactNode {
  const id = useChoice('lesson');
  const isEmbedded = useChoice('embed');
  const href = useHref();
  const hrefOf = useLessonHref();
  const place = LESSONS.findIndex((other) => other.id === id);
  const lesson = LESSONS[place];
  const next = LESSONS.at(place + 1);
  useEffect(() => {
    scrollTo(0, 0);
  }, [id]);
  return (
    <div className="learn">
      {!isEmbedded && <LessonList current={lesson} />}
      <article key={id} className="content lesson" tabIndex={-1}>
        {!isEmbedded && <Resume />}
        <h2 className="prose lesson-title">{lesson.title}</h2>
        <Body lesson={lesson} />
        <Quiz lesson={lesson} />
        {!isEmbedded && (
          <p className="prose lesson-next">
            {next ? (
              <a href={hrefOf(next.id)}>Next: {next.title}</a>
            ) : (
              <a href={href({ view: 'explore' })}>Now build a rule of your own</a>
            )}
          </p>
        )}
      </article>
    </div>
  );
}
