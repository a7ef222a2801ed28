import type { IncomingMessage } from "node:http";
import { codeOf, PATIENCE } from "../messaging/failure.ts";
import { bodyOf, jsonIn } from "../messaging/http.ts";
import { watchForInterrupted } from "../messaging/interrupted.ts";
import type { Route, Surface, SurfaceParts } from "../surface.ts";
import { activitySchema, placeSchema, tenantsOf } from "./activity.ts";
import { signInFault } from "./check.ts";
import { teamsConnector } from "./connector.ts";
import { type HttpAnswer, teamsListener } from "./listeners.ts";
import { teamsResponder } from "./responder.ts";
import type { TeamsSettings } from "./settings.ts";

const TEAMS_PATH = "/api/messages";
/** Teams sends a message twice over, as text and as HTML, and caps each at about 100 KB. */
const MOST_BYTES = 1 << 20;

export function createTeamsSurface(settings: TeamsSettings, parts: SurfaceParts, patience = PATIENCE): Surface {
  const { registration } = settings;
  const { log } = parts;
  const connector = teamsConnector(settings, patience);
  const listener = teamsListener(settings, connector, parts);
  let state: "new" | "started" | "stopped" = "new";
  let stopWatching = (): void => {};

  function refuse(status: number, reason: string): HttpAnswer {
    log.warn({ platform: "teams", reason }, "refused a request");
    return { status };
  }

  async function answer(request: IncomingMessage): Promise<HttpAnswer> {
    if (state === "stopped") return { status: 503 };
    if (request.method !== "POST") return { status: 405 };
    const { authorization = "" } = request.headers;
    if (registration && authorization === "") return refuse(401, "unsigned");
    const body = await bodyOf(request, MOST_BYTES);
    if (body === undefined) return refuse(413, "too large");
    const { data: activity } = activitySchema.safeParse(jsonIn(body));
    if (!activity) return refuse(400, "not an activity");

    if (registration) {
      // Another channel, such as Web Chat, lets its users write any tenant into an activity.
      if (activity.channelId !== "msteams") return refuse(403, "not from Teams");
      const verdict = await connector.verify(activity, authorization);
      if (verdict === "no keys") return refuse(503, "Microsoft's signing keys are out of reach");
      if (verdict === "refused") return refuse(401, "token not accepted");
      const tenants = tenantsOf(activity);
      const ours = tenants.length > 0 && tenants.every((tenant) => tenant === registration.MicrosoftAppTenantId);
      if (!ours) return refuse(403, "another tenant");
    }
    return connector.isTeams(activity.serviceUrl) ? listener(activity) : refuse(403, "service URL not trusted");
  }

  const route: Route = async (request, response) => {
    const { status, body } = await answer(request).catch((error: unknown) => refuse(500, codeOf(error)));
    response.writeHead(status, body && { "content-type": "application/json" }).end(body && JSON.stringify(body));
  };

  return {
    routes: { [TEAMS_PATH]: route },
    ready: () => state === "started",
    async start() {
      const fault = await connector.signIn().then(() => undefined, signInFault);
      if (fault?.lasting) throw new Error(fault.fix);
      if (fault) log.warn({ platform: "teams" }, fault.fix);
      if (!registration) log.warn({ platform: "teams" }, "authentication is off: for development on this machine only");
      if (state === "stopped") return;
      stopWatching = watchForInterrupted("teams", parts, patience, (address) =>
        teamsResponder(placeSchema.parse(jsonIn(address)), connector),
      );
      state = "started";
    },
    async stop() {
      state = "stopped";
      stopWatching();
    },
  };
}
