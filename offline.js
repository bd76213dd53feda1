// The service worker of a hosted copy. It stands beside index.html because a worker serves only its own folder.
// The server's files come first, so each visit has the newest version, and a page in use is never reloaded.
const CACHE = 'zhenpu';
const PATIENCE_MS = 4000;
const [PAGE, SCRIPT] = ['index.html', 'pkg/zhenpu.app.js'].map((path) => new URL(path, location.href).href);

/** @type {(address: string) => Promise<void>} A server's error, or a hotspot's login page, replaces nothing. */
async function refresh(address) {
  const response = await fetch(address, { cache: 'no-cache' });
  const content = await response.blob();
  if (!response.ok || !(await content.text()).includes('zhenpu-app')) throw new Error(`${address} is not Zhenpu`);
  await (await caches.open(CACHE)).put(address, new Response(content, { headers: response.headers }));
}

addEventListener('install', (event) =>
  event.waitUntil(Promise.all([PAGE, SCRIPT].map(refresh)).then(() => skipWaiting())),
);

addEventListener('fetch', (event) => {
  const address = event.request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  if (address !== PAGE && address !== SCRIPT) return;
  const refreshed = refresh(address).catch(() => undefined);
  event.waitUntil(refreshed);
  const waited = Promise.race([refreshed, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  event.respondWith(
    waited.then(async () => (await caches.match(address, { cacheName: CACHE })) ?? fetch(event.request)),
  );
});
