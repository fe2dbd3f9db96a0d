// Behaves as Maven with Jetty does: it logs, starts helper processes and serves.
// `-Dact=NAME` chooses how the run goes.
import { spawn } from "node:child_process";
import * as fs from "node:fs";
import * as http from "node:http";

const setting = (name) => process.argv.find((word) => word.startsWith(`-D${name}=`))?.split("=")[1];
const act = setting("act") ?? "serve";
const depth = Number(setting("depth") ?? 0);

fs.appendFileSync("pids.txt", `${process.pid}\n`);
if (act === "stubborn") process.on("SIGTERM", () => {});
// Nothing outlives a broken test for long.
setTimeout(() => process.exit(), 120_000);

if (depth < 2) {
  const words = [process.argv[1], `-Dact=${act}`, `-Ddepth=${depth + 1}`];
  const stdio = ["ignore", "inherit", "inherit", "ipc"];
  await new Promise((ready) => spawn(process.execPath, words, { stdio }).on("message", ready));
}
if (depth > 0) process.send("ready");
else build();

function build() {
  const pom = fs.existsSync(".demo-browser-pom.xml");
  const run = { args: process.argv.slice(2), javaHome: process.env.JAVA_HOME, pom };
  fs.writeFileSync("run.json", JSON.stringify(run));
  console.log("[INFO] Downloading from central: a.jar");
  console.log("\u001b[1m[INFO] --- maven-compiler-plugin:3.14.1:compile (default) @ a ---\u001b[m");
  if (act === "hang") return;
  if (act === "miscompile") {
    console.log("[ERROR] /a/src/test/java/demo/First.java:[7,3] ';' expected");
    process.exit(1);
  }
  console.log("[INFO] --- jetty-maven-plugin:11.0.26:run (default-cli) @ a ---");
  if (act === "context") console.log("[INFO] Context path = /app");
  serve();
}

function serve() {
  let requests = 0;
  const server = http.createServer((request, response) => {
    if (request.url === "/die") {
      console.log("java.lang.OutOfMemoryError: Java heap space");
      process.exit(3);
    }
    if (request.url === "/break") {
      console.log("------------------ Frontend compilation failed. -----------------");
      console.log("Module not found: Error: Can't resolve './gone.js' in '/a/frontend'");
    }
    if (act === "vaadin14" && ++requests < 3) {
      return response.end("<div>The frontend development build has not yet finished.</div>");
    }
    if (act === "bundle" && ++requests < 3) response.setHeader("X-DevModePending", "true");
    const isBroken = act === "error" || (act === "one-broken" && request.url === "/first");
    response.statusCode = isBroken ? 500 : act === "absent" ? 404 : 200;
    response.setHeader("Content-Type", "text/html");
    if (act === "no-vite") return response.end("The Vite dev server failed to start: no memory");
    if (act === "internal-error") {
      return response.end(
        '<div class="v-system-error"><div class="caption">Internal error</div></div>',
      );
    }
    if (act === "no-packages") {
      console.log("npm error code ETARGET");
      console.log(
        "npm error notarget No matching version found for left@9.1.0 with a date before 1/2/2030, 8:00:00 PM.",
      );
      console.log(
        "ERROR c.v.b.d.startup.DevModeStartupListener : Could not initialize dev mode handler.",
      );
      response.setHeader("X-DevModePending", "true");
    }
    if (act === "no-view") return response.end("<p>Could not navigate to 'first'</p>");
    response.end(isBroken ? "<pre>java.lang.Error: no bundle</pre>" : "<p>Served</p>");
  });
  server.listen(act === "elsewhere" ? 0 : Number(setting("jetty.http.port")), "127.0.0.1", () => {
    console.log(`[INFO] Started ServerConnector@1{HTTP/1.1}{127.0.0.1:${server.address().port}}`);
  });
}
