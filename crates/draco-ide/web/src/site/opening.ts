// Which project a tab has: that of a link, the one that it had, the last one used, or a first one.

import { freeName } from "../paths";
import { t } from "../preferences";
import type { Bundle } from "../sharing/bundle";
import { unpack } from "../sharing/link";
import { recall, remember } from "../storage";
import { choose, inform } from "../ui/dialog";
import { listProjects, type ProjectRecord } from "./storage/database";
import { Store } from "./storage/store";

/** Two copies of the site on one origin share their projects, but each has its own last one. */
const LAST_KEY = `project/${new URL(".", location.href).pathname}`;

export const MAX_NAME_CHARS = 80;

export async function openProject(payload: string | undefined): Promise<Store> {
  const projects = await listProjects().catch(() => []);
  const store =
    (payload !== undefined && (await openShared(payload, projects))) || (await openUsual(projects));
  await store.sync();
  // While the project is nowhere else, a link must stay in the address for a reload to open.
  if (store.record.revision) assignToTab(store.record.id);
  // Back and Forward may lead to an entry of this tab's history that had another project.
  addEventListener("popstate", ({ state }) => {
    if (state?.project && state.project !== store.record.id) location.reload();
  });
  return store;
}

/** The page holds one project for its whole life. */
export function switchTo(id: string | undefined): void {
  assignToTab(id);
  location.reload();
}

function assignToTab(id: string | undefined): void {
  remember(LAST_KEY, id);
  history.replaceState({ project: id }, "", location.pathname + location.search);
}

async function openUsual(projects: ProjectRecord[]): Promise<Store> {
  const find = (id: unknown) => projects.find((it) => it.id === id);
  const record = find(history.state?.project) ?? find(recall(LAST_KEY)) ?? projects[0];
  return record ? Store.open(record) : Store.create(starter());
}

/** A link makes a project of its own, so that it can overwrite nothing. */
async function openShared(payload: string, projects: ProjectRecord[]): Promise<Store | undefined> {
  const bundle = await unpack(payload).catch((error: Error) =>
    inform(t("This link cannot be opened", "No se puede abrir este enlace"), [error.message]),
  );
  if (!bundle) return undefined;
  // A payload ends in the checksum and the length of what it holds.
  const link = payload.slice(-16);
  const copies = projects.filter((it) => it.link === link);
  const [latest] = copies;
  if (latest && (latest.revision === 1 || !(await wantsFreshCopy(latest))))
    return Store.open(latest);
  return Store.create({ ...bundle, name: freeProjectName(bundle.name, projects) }, link);
}

async function wantsFreshCopy({ name }: ProjectRecord): Promise<boolean> {
  const choice = await choose(
    t("You have opened this link before", "Ya habías abierto este enlace"),
    t(
      `Your copy, \`${name}\`, has changes. They are kept whichever you choose.`,
      `Tu copia, \`${name}\`, tiene cambios. Se conservan elijas lo que elijas.`,
    ),
    {
      fresh: t("Open a new copy", "Abrir una copia nueva"),
      mine: t("Go on with mine", "Seguir con la mía"),
    },
  );
  return choice === "fresh";
}

export function freeProjectName(wanted: string, projects: ProjectRecord[]): string {
  const name = wanted.trim().slice(0, MAX_NAME_CHARS) || t("Project", "Proyecto");
  return freeName(name, (it) => projects.some((project) => project.name === it));
}

export function starter(name = t("My project", "Mi proyecto")): Bundle {
  const open = t("hello.dpp", "hola.dpp");
  const text = `// ${t("Press Run, then change something.", "Pulsa Ejecutar y cambia algo.")}

vacio principal() {
    imprimir("${t("Hello, world!", "¡Hola, mundo!")}");
    entero n = 1;
    mientras (n <= 3) {
        imprimir(n * n);
        n++;
    }
}
`;
  return { name, open, files: new Map([[open, text]]) };
}
