// The back end of `draco ide`: its server, over HTTP and a WebSocket.

import { offline, online, Refusal } from "../backend/api";
import type { Backend, Channel, Listener } from "../backend/backend";
import { locale } from "../preferences";

export const server: Backend = { ask, openSession, savesAsTyped: false, canRemove: false };

async function ask(route: string, body: string): Promise<unknown> {
  const headers = { "Content-Type": "application/json", "Accept-Language": locale };
  const response = await fetch(`api/${route}`, { method: "POST", headers, body }).catch(() => null);
  // A server that does not know the token is a new one, which has taken the port.
  online.value = response !== null && response.status !== 403;
  if (!response || !online.peek()) throw offline();
  if (response.ok) return response.json();
  if (response.status !== 422) throw new Refusal("other", await response.text());
  const { cause, message } = await response.json();
  throw new Refusal(cause, message);
}

function openSession(listener: Listener): Channel {
  const socket = new WebSocket(new URL("api/session", location.href).href.replace("http", "ws"));
  const unsent: string[] = [];
  socket.binaryType = "arraybuffer";
  socket.onopen = () => {
    for (const message of unsent.splice(0)) socket.send(message);
  };
  socket.onmessage = ({ data }) => listener.message(data);
  socket.onclose = () => listener.closed();
  return {
    send(json) {
      if (socket.readyState === WebSocket.CONNECTING) unsent.push(json);
      else if (socket.readyState === WebSocket.OPEN) socket.send(json);
    },
    close: () => socket.close(),
  };
}
