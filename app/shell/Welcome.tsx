import { useEffect, useState, type ReactNode } from 'react';
import { useChoice, useHref } from '../link/link.ts';
import { IconButton } from '../ui/Icon.tsx';
import { recall, remember } from '../ui/local-storage.ts';

const STORAGE_KEY = 'interlace-welcomed';

/** What this is, and where to start. It stays over Explore for the whole of a first visit, unless it is dismissed. */
export function Welcome(): ReactNode {
  const [isWanted, setWanted] = useState(() => recall(STORAGE_KEY) === null);
  const isEmbedded = useChoice('embed');
  const isShown = useChoice('view') === 'explore' && !isEmbedded && isWanted;
  const href = useHref();
  useEffect(() => {
    if (isShown) remember(STORAGE_KEY, '1');
  }, [isShown]);
  if (!isShown) return null;
  const firstLesson = href({ view: 'learn', lesson: undefined, knobs: undefined });
  return (
    <div className="welcome" role="note">
      <p>
        Interlace builds point sets that integrate smooth functions far more accurately than random points:
        move a slider to see one change, or <a href={firstLesson}>start with the first lesson</a>.
      </p>
      <IconButton name="close" label="Hide this introduction" onClick={() => setWanted(false)} />
    </div>
  );
}
