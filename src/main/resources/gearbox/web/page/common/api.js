// Calls the server.

/** A refusal, with the `field` at fault and its `reason` if there is one. */
export class ApiError extends Error {
  constructor({ message, field, reason }) {
    super(message);
    Object.assign(this, { field, reason });
  }
}

export function get(path) {
  return call(path, {});
}

/** Posts text or a file as it is, and anything else as JSON. Aborting the signal stops the work on the server too. */
export function post(path, body, signal) {
  const asItIs = typeof body === 'string' || body instanceof Blob;
  return call(path, { method: 'POST', body: asItIs ? body : JSON.stringify(body), signal });
}

async function call(path, options) {
  let reply;
  try {
    reply = await (await fetch(path, options)).json();
  } catch {
    reply = { error: { message: 'the server does not answer; is gearbox serve still running?' } };
  }
  options.signal?.throwIfAborted();
  if (reply.error) throw new ApiError(reply.error);
  return reply;
}
