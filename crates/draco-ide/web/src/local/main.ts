// Starts the page of `draco ide`.

import { connect } from "../backend/backend";
import { server } from "./server";

connect(server);
const { startIde } = await import("../shell/start");
const { EXIT, offlineBanner } = await import("./exit");
await startIde({ commands: [EXIT], banners: [offlineBanner()] });
