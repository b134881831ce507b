import type { Send } from "../types.js";

/** Reads the files of a body once, for all the attempts to send it. */
export function withFiles(send: Send): Send {
  return (request, caller) =>
    request.loadBody
      ? caller.wait(request.loadBody()).then((body) => send({ ...request, body, loadBody: undefined }, caller))
      : send(request, caller);
}
