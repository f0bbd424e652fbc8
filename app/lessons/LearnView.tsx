import { useEffect, type ReactNode } from 'react';
import { useChoice, useHref } from '../link/link.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { cbcAndFft } from './cbc-and-fft.tsx';
import { errorBars } from './error-bars.tsx';
import { interlacing } from './interlacing.tsx';
import './lessons.css';
import { netsAndT } from './nets-and-t.tsx';
import { polynomialPoints } from './polynomial-points.tsx';
import { Prose, Sentence } from './Prose.tsx';
import { Quiz } from './Quiz.tsx';
import { walshAndDual } from './walsh-and-dual.tsx';
import { weightsAndDimension } from './weights-and-dimension.tsx';
import { whyNotRandom } from './why-not-random.tsx';

/** Links name a lesson by its place here, so a new one goes at the end. */
const LESSONS = [
  whyNotRandom,
  netsAndT,
  polynomialPoints,
  interlacing,
  walshAndDual,
  cbcAndFft,
  weightsAndDimension,
  errorBars,
];

export default function LearnView(): ReactNode {
  const number = useChoice('lesson');
  const isEmbedded = useChoice('embed');
  const href = useHref();
  const { title, before, Figure, exercise, after, question } = LESSONS[number - 1];
  const hrefOf = (lesson: number): string => href({ lesson, knobs: undefined });
  useEffect(() => {
    scrollTo(0, 0);
  }, [number]);
  return (
    <div className="learn">
      {!isEmbedded && (
        <nav className="lesson-list" aria-label="Lessons">
          {LESSONS.map((lesson, i) => (
            <a
              key={i}
              href={hrefOf(i + 1)}
              aria-current={i + 1 === number ? 'page' : undefined}
              aria-label={`${i + 1}. ${lesson.title}`}
            >
              <strong>{i + 1}</strong>
              <span>{lesson.title}</span>
            </a>
          ))}
        </nav>
      )}
      <article key={number} className="content lesson" tabIndex={-1}>
        <h2 className="prose lesson-title">{title}</h2>
        <Prose paragraphs={before} />
        <ErrorBoundary>
          <Figure />
        </ErrorBoundary>
        <p className="prose exercise">
          <strong>Try it.</strong> <Sentence>{exercise}</Sentence>
        </p>
        <Prose paragraphs={after} />
        <Quiz question={question} />
        {!isEmbedded && (
          <p className="prose lesson-next">
            {number < LESSONS.length ? (
              <a href={hrefOf(number + 1)}>Next: {LESSONS[number].title}</a>
            ) : (
              <a href={href({ view: 'explore' })}>Now build a rule of your own</a>
            )}
          </p>
        )}
      </article>
    </div>
  );
}
