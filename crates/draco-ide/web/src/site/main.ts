// Starts the site's page: the whole IDE, or one program for an iframe.

import { connect } from "../backend/backend";
import { t } from "../preferences";
import { linkIn, unpack } from "../sharing/link";
import { h } from "../ui/dom";
import { placeholder } from "../ui/widgets";
import { siteBackend } from "./backend";
import { openProject } from "./opening";
import { Store } from "./storage/store";

// A link that is pasted over the address changes only the fragment, which loads nothing.
addEventListener("hashchange", () => linkIn(location.hash) && location.reload());
document.querySelector(".splash .advice")?.remove();

try {
  const link = linkIn(location.hash);
  if (link?.kind === "embed") {
    const bundle = await unpack(link.payload);
    connect(siteBackend(Store.temporary(bundle)));
    await (await import("../shell/embedded")).startEmbedded(bundle.open);
  } else {
    const store = await openProject(link?.payload);
    connect(siteBackend(store));
    await (await import("./ide")).startSite(store);
  }
} catch (error) {
  const retry = h("button", "", { onclick: () => location.reload() }, t("Reload", "Recargar"));
  document.body.replaceChildren(placeholder("warning", (error as Error).message, retry));
}
