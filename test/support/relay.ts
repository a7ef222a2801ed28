import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

/** A line to a port on loopback. Once it is cut, its connections stay open and carry nothing, even when it is mended. */
export async function relayTo(port: number) {
  const sockets: Socket[] = [];
  let isCut = false;
  const held = (socket: Socket) => {
    sockets.push(socket);
    return socket.on("error", () => {});
  };
  const server = createServer({ allowHalfOpen: true }, (near) => {
    held(near);
    if (!isCut) near.pipe(held(connect(port, "127.0.0.1"))).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return {
    port: (server.address() as AddressInfo).port,
    cut() {
      isCut = true;
      for (const socket of sockets) socket.unpipe();
    },
    mend() {
      isCut = false;
    },
  };
}
