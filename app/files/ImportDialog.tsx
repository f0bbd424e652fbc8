import { useEffect, useId, useState, type ReactNode } from 'react';
import { MAX_FILE_BYTES } from '../../src/formats/common/decode.ts';
import type { ReadOptions } from '../../src/formats/format.ts';
import { READABLE_NAMES } from '../../src/formats/table.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { VERBATIM } from '../ui/Field.tsx';
import { ImportProblem } from './ImportProblem.tsx';
import { closeDialog, pasted, uploadsOf, type Upload } from './dialogs.ts';
import { importUpload } from './import.ts';

interface Attempt {
  upload: Upload;
  /** To the reader's questions so far. */
  answers?: ReadOptions;
}

export default function ImportDialog({ uploads = [] }: { uploads?: Upload[] }): ReactNode {
  const [queue, setQueue] = useState<Attempt[]>(() => uploads.map((upload) => ({ upload })));
  const [failures, setFailures] = useState<(Attempt & { error: unknown })[]>([]);
  const [text, setText] = useState('');
  const id = useId();

  useEffect(() => {
    if (queue.length === 0) return undefined;
    const controller = new AbortController();
    const [{ upload, answers = {} }, ...rest] = queue;
    const next = (failed: typeof failures): void => {
      if (controller.signal.aborted) return;
      if (rest.length + failed.length === 0) closeDialog();
      setQueue(rest);
      setFailures(failed);
    };
    importUpload({ signal: controller.signal }, upload, answers).then(
      () => next(failures),
      (error: unknown) => next([...failures, { upload, answers, error }]),
    );
    return () => controller.abort();
  }, [queue, failures]);

  const start = (attempts: Attempt[], kept: typeof failures = []): void => {
    setFailures(kept);
    setQueue(attempts);
  };

  return (
    <Dialog title="Import a net, or any points" onClose={closeDialog}>
      <label className="drop-zone">
        <input
          type="file"
          multiple
          className="visually-hidden"
          onChange={({ target }) => {
            start(uploadsOf(target.files).map((upload) => ({ upload })));
            target.value = '';
          }}
        />
        <strong>
          {queue.length > 0
            ? `Reading ${queue[0].upload.name}…`
            : 'Choose a file, or drop one anywhere on the page'}
        </strong>
        <span className="help">
          {READABLE_NAMES}; up to {MAX_FILE_BYTES / 2 ** 20} MiB. It stays in this browser.
        </span>
      </label>
      {failures.map(({ upload, answers, error }, i) => (
        <ImportProblem
          key={i}
          name={upload.name}
          error={error}
          onAnswer={(answer) =>
            start([{ upload, answers: { ...answers, ...answer } }, ...queue], failures.toSpliced(i, 1))
          }
        />
      ))}
      <div className="field">
        <label htmlFor={id}>Or paste its text</label>
        <textarea
          id={id}
          {...VERBATIM}
          className="formula paste"
          rows={6}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </div>
      <footer>
        <span />
        <Button
          label="Open the text"
          className="primary"
          disabled={text.trim() === ''}
          onClick={() => start([{ upload: pasted(text) }])}
        />
      </footer>
    </Dialog>
  );
}
