import { encodePath, folderOf } from '../plan/urls.js';

/** JSOM and what it needs, in order. A plain page has no master page to register them. */
const SCRIPTS = ['MicrosoftAjax.js', 'sp.runtime.js', 'sp.js'];

interface ContextInfo { d?: { GetContextWebInformation?: { WebFullUrl?: string } } }

/** The server-relative URL of the web that holds a folder. It has no trailing slash, so a root web's is empty. */
export async function findWeb(folder: string): Promise<string> {
  const response = await fetch(`${encodePath(folder)}/_api/contextinfo`, { method: 'POST', headers: { Accept: 'application/json;odata=verbose' } });
  if (response.status === 401 || response.status === 403) throw new Error('SharePoint did not accept your sign-in. Reload the page and sign in again.');
  const info: ContextInfo = response.ok ? await response.json().catch(() => ({})) : {};
  const webUrl = info.d?.GetContextWebInformation?.WebFullUrl;
  // Only the path is taken: behind a proxy, SharePoint may know itself by another host name.
  if (webUrl) return decodeURIComponent(new URL(webUrl).pathname).replace(/\/$/, '');
  if (response.status >= 500 || response.status === 429) throw new Error(`SharePoint answered with HTTP ${response.status}. Try again in a moment.`);
  if (folder) return findWeb(folderOf(folder));
  throw new Error('This page is not on a SharePoint site. Upload it to a library, beside knockform.min.js, and open it from there.');
}

/** Loads the farm's own JSOM, so that the client always matches the server. */
export async function loadJsom(webUrl: string): Promise<void> {
  await Promise.all(SCRIPTS.map((name) => new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = `${encodePath(webUrl)}/_layouts/15/${name}`;
    // Fetched together, run in order.
    script.async = false;
    script.onload = resolve;
    script.onerror = () => reject(new Error(`SharePoint's ${name} could not be loaded from ${script.src}.`));
    document.head.append(script);
  })));
}
