/** Lets the server act on the page's next request to this address, and cuts the connection before the answer. */
export const dropNextAnswer = (page, url) =>
  page.route(url, (route) => route.fetch().then(() => route.abort()), { times: 1 });
