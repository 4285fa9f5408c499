// Embedded hours say whether the archive is open now, on a page that may be left open all day.
const REFRESH_MS = 60_000;

async function refresh(): Promise<void> {
  if (document.hidden) return;
  const response = await fetch(location.href);
  if (response.status >= 500) return;
  const fresh = new DOMParser().parseFromString(await response.text(), 'text/html').querySelector('main');
  const shown = document.querySelector('main');
  if (fresh && fresh.textContent !== shown?.textContent) shown?.replaceWith(fresh);
}

// Without a connection, what is shown stays until the next try.
const tryRefresh = (): void => void refresh().catch(() => undefined);
setInterval(tryRefresh, REFRESH_MS);
document.addEventListener('visibilitychange', tryRefresh);

export {};
