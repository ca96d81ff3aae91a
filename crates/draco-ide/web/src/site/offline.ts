// Installs the service worker, and tells when it has brought a new version of the site.

import { signal } from "@preact/signals-core";
import { t } from "../preferences";
import { h, shownWhen } from "../ui/dom";
import { banner } from "../ui/widgets";

/** An installed app may stay open for weeks, and only a reload looks for updates by itself. */
const UPDATE_EVERY_MS = 60 * 60 * 1000;

const isOutdated = signal(false);

export function updateBanner(): HTMLElement {
  const message = t("There is a new version of Draco.", "Hay una nueva versión de Draco.");
  const reloader = h("button", "", { onclick: () => location.reload() }, t("Reload", "Recargar"));
  return shownWhen(() => isOutdated.value, banner("info", message, reloader));
}

/** Called once the page has fetched its files, so that the worker finds them in the HTTP cache. */
export async function workOffline(): Promise<void> {
  try {
    const workers = navigator.serviceWorker;
    // This script's name holds a hash that covers the whole site.
    const introduce = () => workers.controller?.postMessage(import.meta.url);
    workers.addEventListener("message", ({ data }) => {
      isOutdated.value = data === "outdated";
    });
    workers.addEventListener("controllerchange", introduce);
    workers.startMessages();
    introduce();
    const registration = await workers.register("service-worker.js");
    setInterval(() => registration.update().catch(() => {}), UPDATE_EVERY_MS);
  } catch {
    // Over plain HTTP, or with storage refused, there are no service workers. All else works.
  }
}
