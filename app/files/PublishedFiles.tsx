import type { ReactNode } from 'react';
import type { PublishedFile } from '../../src/tables/niederreiter-xing.ts';
import { Button } from '../ui/Button.tsx';
import { downloadPublished, useDownloads } from './published.ts';

/** Offers to fetch the Niederreiter-Xing files that a view lacks, and says what to do if that fails. */
export function PublishedFiles({ files }: { files: PublishedFile[] }): ReactNode {
  const downloads = useDownloads();
  const failed = files.filter(({ name }) => downloads[name]?.fault);
  const isLoading = files.some(({ name }) => downloads[name]?.isLoading);
  return (
    <p className={failed.length > 0 ? 'callout callout-warning' : 'callout'} role="status">
      <span>
        {failed.map(({ name, url }) => (
          <span key={name}>
            Could not download{' '}
            <a href={url} target="_blank" rel="noreferrer">
              {name}
            </a>
            : {downloads[name].fault}.{' '}
          </span>
        ))}
        {failed.length > 0
          ? 'Get it another way, and drop it on this page.'
          : 'Niederreiter-Xing needs Gottlieb Pirsic’s matrices, from the LDData collection on GitHub. Once downloaded, they stay in this browser.'}
      </span>
      <Button
        label={isLoading ? 'Downloading…' : failed.length > 0 ? 'Try again' : 'Download'}
        disabled={isLoading}
        onClick={() => files.forEach((file) => void downloadPublished(file))}
      />
    </p>
  );
}
