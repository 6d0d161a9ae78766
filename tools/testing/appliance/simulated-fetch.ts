const CONTENT_TYPE = "text/xml; charset=utf-8";

/** A `fetch` that a simulated appliance answers. It needs no socket, so it works on a fake clock. */
export const fetchOn = (appliance) => async (url, init) => {
  const service = appliance.services.find(({ path }) => url.endsWith(path));
  const answer = appliance.answer(service, { body: Buffer.from(init.body), contentType: CONTENT_TYPE });
  const reply = await new Promise((resolve, reject) => {
    init.signal?.addEventListener("abort", () => reject(init.signal.reason));
    answer.then(resolve, reject);
  });
  if (reply === "drop") throw new TypeError("fetch failed");
  return new Response(reply.body, { status: reply.status, headers: { "content-type": CONTENT_TYPE } });
};
