import type { Route } from "../dialer.js";
import type { Sender } from "./sender.js";

/** Sends with `node:https`, which is loaded on first use. */
export function nodeSender(route: Route, origin: string): Sender {
  let opening: Promise<Sender> | undefined;
  let agent: Sender | undefined;
  return {
    prepare(path, init) {
      if (agent) return agent.prepare(path, init);
      opening ??= import("./node-agent.js").then(({ createAgent }) => createAgent(route, origin));
      return opening.then((opened) => {
        agent = opened;
        return opened.prepare(path, init);
      });
    },
    async close() {
      await (await opening?.catch(() => undefined))?.close();
    },
  };
}
