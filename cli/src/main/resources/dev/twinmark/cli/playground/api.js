// Talks to the server.

async function call(route, options) {
  let response;
  try {
    response = await fetch(`api/${route}`, options);
  } catch {
    throw new Error('The server does not answer. Start “twinmark playground” again; your text is still here.');
  }
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

export const get = (route) => call(route);

/**
 * Returns a function that posts a query to a route. One request is under way at a time, and only the answer to the
 * newest query is passed on, so that typing never builds a queue and an old answer never lands on new text.
 */
export function channel(route, answered, failed) {
  let newest;
  let busy = false;
  return async (query) => {
    newest = query;
    if (busy) return;
    busy = true;
    let sent;
    let deliver;
    while (sent !== newest) {
      sent = newest;
      const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(sent) };
      deliver = await call(route, request).then(
        (answer) => () => answered(answer, sent),
        (error) => () => failed(error.message, sent),
      );
    }
    busy = false;
    deliver();
  };
}
