import { registerSW } from 'virtual:pwa-register';
import { notify } from '../ui/notices.ts';

/**
 * The library reloads only a page that a service worker has served. A first visit is not one, so the reload is done
 * here.
 */
async function reloadWithNewVersion(activate: () => Promise<void>): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  // Another tab may have let the new version in already.
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => location.reload(), { once: true });
  await activate();
}

/** Keeps the site for use offline, and offers each new version when it has arrived. */
export function offerUpdates(): void {
  const activate = registerSW({
    onNeedRefresh: () =>
      notify({
        id: 'update',
        text: 'A new version of Interlace is ready.',
        action: { label: 'Reload', run: () => void reloadWithNewVersion(activate) },
      }),
  });
}
