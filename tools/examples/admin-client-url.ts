import { type ConnectOptions, connect } from "@ccsg/client";

/** The guide's C sample: find where the Admin Client opens. The URL signs on only until `open` ends. */
export async function openAdminClient(
  options: ConnectOptions,
  open: (url: string) => unknown,
): Promise<void> {
  await using cc = await connect(options);
  await cc.withSession(async () => open(cc.url(await cc.node.getCCSGAppletURL())));
}
