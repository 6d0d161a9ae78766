import { readFileSync } from "node:fs";
import {
  addConnectionOptions,
  addOverlayOption,
  anyCase,
  type ConnectionFlags,
  commandConnection,
  type Invocation,
  type OverlayFlags,
  onceEach,
  overlayFrom,
  type Surroundings,
  UsageError,
  withExamples,
} from "@ccsg/command-line";
import type { TlsOptions } from "@ccsg/runtime";
import { clientCertificateOf, pinOf } from "@ccsg/runtime/diagnostics";
import { messageOf } from "@ccsg/runtime/toolkit";
import { type ApiSet, followAppliance, pathIn } from "@ccsg/snapshots";
import { Command, InvalidArgumentError, Option } from "commander";
import { startGateway } from "./gateway.js";
import type { ListenOptions } from "./http/listen.js";
import { hostnameIn } from "./http/other-sites.js";
import { LIMITS } from "./limits.js";
import { LOG_FORMATS, Log, type LogFormat } from "./log.js";
import { closeOnSignal } from "./shutdown.js";

/** The connection flags that the gateway refuses, because each caller gives their own name and password. */
const ACCOUNT_FLAGS = ["--user", "--password-command"];

interface Flags extends ConnectionFlags, OverlayFlags {
  readonly listen: Pick<ListenOptions, "host" | "port">;
  readonly listenCert?: string;
  readonly listenKey?: string;
  readonly behindReverseProxy?: boolean;
  readonly allowHost?: string[];
  readonly basePath?: string;
  readonly readOnly?: boolean;
  readonly anyUsername?: boolean;
  readonly logFormat: LogFormat;
  readonly recheck: number;
  readonly concurrency: number;
  readonly maxUsers: number;
  readonly maxWaiting: number;
  readonly idle: number;
  readonly consoleIdle: number;
}

function parseListen(text: string): Flags["listen"] {
  const [, name = "", port] = /^(.+):(\d+)$/.exec(text) ?? [];
  const host = hostnameIn(`${name}:0`);
  if (host && Number(port) <= 65535) return { host, port: Number(port) };
  throw new InvalidArgumentError(
    "Give HOST:PORT, such as 127.0.0.1:8480 or [::1]:8480. Port 0 takes a free one.",
  );
}

function addHost(text: string, earlier: string[] = []): string[] {
  const name = hostnameIn(text);
  if (name) return [...earlier, name];
  throw new InvalidArgumentError("Give a name such as gateway.example.com, without a scheme or a path.");
}

function parseBasePath(text: string): string {
  const path = text.replace(/^\/?/, "/").replace(/\/+$/, "");
  // A proxy may take the base path off, so no route may start with it.
  if (/^(\/\w[\w.~-]*)*$/.test(path) && !/^\/(v1|docs|healthz|readyz|openapi\.json)(\/|$)/.test(path))
    return path;
  throw new InvalidArgumentError(
    "Give a path such as /ccsg, which starts like none of the gateway's routes.",
  );
}

function parseCount(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1 to 999999.");
}

function listenOptionsFrom(
  { listen, listenCert, listenKey, behindReverseProxy, basePath, allowHost }: Flags,
  surroundings: Surroundings,
): ListenOptions {
  if (!listenCert !== !listenKey) throw new UsageError("Give --listen-cert and --listen-key together.");
  const read = (file: string): Buffer => readFileSync(pathIn(surroundings, file));
  const tls = listenCert && listenKey ? { cert: read(listenCert), key: read(listenKey) } : undefined;
  return { ...listen, tls, behindReverseProxy, basePath, allowedHosts: allowHost };
}

const warningsOf = ({ warnings, ownOverlay }: ApiSet): string[] => [
  ...warnings,
  ...Object.values(ownOverlay?.moved ?? {}),
];

/** Reads the client's certificate and the pin again. A passphrase that was typed is kept. */
async function renewedTls(
  flags: Flags,
  surroundings: Surroundings,
  old: TlsOptions | undefined,
): Promise<TlsOptions> {
  const { tls: read } = await commandConnection(flags, { surroundings, prompt: false });
  const tls = { ...read, passphrase: read?.passphrase ?? old?.passphrase };
  pinOf(tls);
  await clientCertificateOf(tls);
  return tls;
}

async function serve(invocation: Invocation, flags: Flags, command: Command): Promise<void> {
  const { surroundings } = invocation;
  for (const option of command.options.filter(({ long = "" }) => ACCOUNT_FLAGS.includes(long))) {
    if (command.getOptionValueSource(option.attributeName()) === "cli")
      throw new UsageError(`Leave out ${option.long}: each caller gives their own name and password.`);
  }
  const log = new Log((line) => surroundings.stderr.write(`${line}\n`), flags.logFormat);
  const listen = listenOptionsFrom(flags, surroundings);
  const connection = await commandConnection(flags, { surroundings });
  const onWarning = (message: string): void => log.note("warning", message);
  const following = {
    ...connection,
    ...overlayFrom(flags, surroundings),
    fresh: true,
    onWarning,
    onLinked: onceEach(warningsOf, onWarning),
  };
  const followed = await followAppliance(following);
  for (const file of followed.api.ownOverlay?.files ?? []) log.note("info", `Using the overlay ${file}`);
  const { concurrency, maxUsers, maxWaiting, readOnly, anyUsername, remoteModule } = flags;
  const [idleMs, consoleMs, recheckMs] = [flags.idle * 1000, flags.consoleIdle * 1000, flags.recheck * 1000];
  const limits = { concurrency, maxUsers, maxWaiting, idleMs, consoleMs, recheckMs };
  const gateway = await startGateway({
    connection,
    followed,
    listen,
    readOnly,
    anyUsername,
    remoteModule,
    limits,
    log,
  });

  async function renew(): Promise<void> {
    const tls = await renewedTls(flags, surroundings, following.tls);
    gateway.renew(listenOptionsFrom(flags, surroundings).tls, tls);
    following.tls = tls;
  }
  const closed = closeOnSignal(invocation, gateway, log, () => {
    renew().then(
      () => log.note("info", "The certificates have been read again."),
      (error: unknown) => log.note("error", "The old certificates stay in use.", { cause: messageOf(error) }),
    );
  });
  // This first check learns how a healthy appliance answers, so that later ones can recognise a starting one.
  await gateway.isReady();
  surroundings.stdout.write(`${gateway.url}\n`);
  await closed;
}

export function gatewayCommand(invocation: Invocation): Command {
  const command: Command = new Command("ccsg-gateway")
    .description("Serve a CC-SG's API as JSON over HTTP. Callers sign on as themselves, with HTTP Basic.")
    .addOption(
      new Option("--listen <host:port>", "where to listen")
        .argParser(parseListen)
        .default({ host: "127.0.0.1", port: 8480 }, "127.0.0.1:8480"),
    )
    .option("--listen-cert <file>", "the gateway's own certificate in PEM, for HTTPS")
    .option("--listen-key <file>", "its key in PEM")
    .option(
      "--behind-reverse-proxy",
      "a proxy does the TLS and sets X-Forwarded-For; allows plain HTTP beyond loopback",
    )
    .option(
      "--base-path <path>",
      "the path under which a proxy serves the gateway, such as /ccsg",
      parseBasePath,
    )
    .option(
      "--allow-host <name>",
      "a further name that callers know the gateway by; can be repeated",
      addHost,
    )
    .option("--read-only", "refuse whatever changes the appliance")
    .option("--any-username", "let users call the operations that take no session for any user")
    .addOption(
      anyCase(new Option("--log-format <format>", "how to write the log"), LOG_FORMATS).default("text"),
    )
    .option(
      "--recheck <seconds>",
      "how soon a disabled user loses access",
      parseCount,
      LIMITS.recheckMs / 1000,
    )
    .option("--concurrency <count>", "requests toward the appliance at once", parseCount, LIMITS.concurrency)
    .option("--max-users <count>", "users signed on at once", parseCount, LIMITS.maxUsers)
    .option("--max-waiting <count>", "requests in progress for one user", parseCount, LIMITS.maxWaiting)
    .option("--idle <seconds>", "when an unused session is signed off", parseCount, LIMITS.idleMs / 1000)
    .option(
      "--console-idle <seconds>",
      "the same, after it has handed out a URL",
      parseCount,
      LIMITS.consoleMs / 1000,
    )
    .action((flags: Flags) => serve(invocation, flags, command));
  addOverlayOption(addConnectionOptions(command, invocation.surroundings));
  for (const option of command.options) {
    if (ACCOUNT_FLAGS.includes(option.long ?? "")) option.hideHelp();
    if (option.long === "--remote-module")
      option.description = "the AD or LDAP module whose users sign on as USER@MODULE";
  }
  return withExamples(
    command,
    "ccsg-gateway --profile lab --read-only",
    "ccsg-gateway --profile lab --listen 0.0.0.0:8443 --listen-cert gateway.pem --listen-key gateway.key",
  );
}
