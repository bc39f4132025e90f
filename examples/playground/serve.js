// node serve.js [PORT]: serves the page that has been built, and prints its address. Port 0 is any that is free.

import path from "node:path";
import { context } from "esbuild";

const host = "127.0.0.1";
const servedir = path.join(import.meta.dirname, "../../build/playground/site");
const wanted = process.argv[2];
const server = await context({});
const { port } = await server.serve({ host, servedir, ...(wanted === undefined ? {} : { port: Number(wanted) }) });
console.log(`http://${host}:${String(port)}/`);
