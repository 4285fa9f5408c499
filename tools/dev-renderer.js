// Stands in for the web app's server bundle during `npm run dev`.

export async function renderPage(page) {
  const response = await fetch(`${process.env.VITE_ORIGIN}/render`, {
    method: 'POST',
    body: JSON.stringify(page),
  });
  if (!response.ok) return { html: await response.text(), contentSecurityPolicy: '' };
  return response.json();
}
