import { type ConnectOptions, connect } from "@ccsg/client";

/** The guide's C sample: get the Admin Client's URL. The URL is valid only until `open` has finished. */
export async function openAdminClient(
  options: ConnectOptions,
  open: (url: string) => unknown,
): Promise<void> {
  await using cc = await connect(options);
  await cc.withSession(async () => open(cc.url(await cc.node.getCCSGAppletURL())));
}
